package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;

/** A source sets some fields of an element, as if lists were merged, and so drops the list of a lower source. */
public final class ReplacedListRule implements Check {

    /** One field of an element; {@code position} is that of the index in its key. */
    private record Field(Setting setting, int position) {

        String index() {
            return setting.path().letters(position, position + 1);
        }

        String name() {
            return setting.path().letters(position + 1, setting.path().size());
        }

        /** Without what lies below it, since a list or a map may be given in another form. */
        String head() {
            return setting.path().letters(position + 1, setting.path().endOfSegment(position + 1));
        }
    }

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Map<String, Map<PropertySource<?>, List<Field>>> lists = new LinkedHashMap<>();
        for (Setting setting : PropertyUsage.of(wiring).settings()) {
            KeyPath path = setting.path();
            for (int position = 1; position < path.size() - 1; position++) {
                if (KeyPath.isIndex(path.letters(position, position + 1)) && path.startsSegment(position)) {
                    lists.computeIfAbsent(path.letters(0, position), list -> new LinkedHashMap<>())
                            .computeIfAbsent(setting.source(), source -> new ArrayList<>())
                            .add(new Field(setting, position));
                    break;
                }
            }
        }
        for (Map<PropertySource<?>, List<Field>> bySource : lists.values()) {
            if (bySource.size() > 1) {
                List<List<Field>> given = List.copyOf(bySource.values());
                compare(given.get(0), given.get(1), wiring).ifPresent(findings::add);
            }
        }
    }

    private static Optional<Diagnostic> compare(List<Field> upper, List<Field> lower, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        Map<String, List<Field>> before = lower.stream().collect(Collectors.groupingBy(Field::index));
        for (List<Field> element : upper.stream()
                .collect(Collectors.groupingBy(Field::index, TreeMap::new, Collectors.toList()))
                .values()) {
            Field first = element.get(0);
            List<Field> former = before.getOrDefault(first.index(), List.of());
            List<Field> lost = former.stream()
                    .filter(field ->
                            element.stream().noneMatch(kept -> kept.name().startsWith(field.head())))
                    .toList();
            KeyPlace list = lost.isEmpty() || !isPatch(element, former) ? null : listOf(first, keys);
            if (list != null && SettingAdvice.isTaken(first.setting(), wiring) && !keys.isSwitchedOff(list.name())) {
                ResolvedProperty value = keys.valueOf(first.setting());
                Set<String> untouched = new HashSet<>(before.keySet());
                upper.forEach(field -> untouched.remove(field.index()));
                int others = untouched.size();
                String words = " replaces the whole list " + list.name()
                        + keys.valueOf(lower.get(0).setting()).origin().inParentheses()
                        + ", since lists are not merged";
                String drops = "That drops " + lost.get(0).setting().key()
                        + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more of its fields" : "")
                        + (others > 0 ? ", and " + others + " other element" + (others > 1 ? "s" : "") : "");
                return Optional.of(SettingAdvice.finding("replaced-list", value, "It", words)
                        .because(drops)
                        .fix("give the whole list in one place, with a placeholder for what varies")
                        .relatedTo(list.name()));
            }
        }
        return Optional.empty();
    }

    /** A file that gives a list anew mostly means it, even with a field less. */
    private static boolean isPatch(List<Field> element, List<Field> former) {
        Setting first = element.get(0).setting();
        return first.isMachineWide()
                || first.source() instanceof CommandLinePropertySource
                || 2 * element.stream().map(Field::head).distinct().count()
                        < former.stream().map(Field::head).distinct().count();
    }

    /** Null where the index is a key of a map, whose entries are merged. */
    private static @Nullable KeyPlace listOf(Field field, PropertyUsage keys) {
        return keys.ofBeans().follow(field.setting().path()).stream()
                .filter(place ->
                        place.position() == field.position() && place.node().isList())
                .findFirst()
                .orElse(null);
    }
}
