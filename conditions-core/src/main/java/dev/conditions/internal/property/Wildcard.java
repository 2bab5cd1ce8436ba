package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** A name in which one {@code *} stands for one key of a map, or one index of a list. */
record Wildcard(PropertyName parent, String written, ConfigurationPropertyName rest) {

    private static final Pattern SHAPE = Pattern.compile("([^*]+)(?:\\.\\*|\\[\\*])(?:\\.([^*]+))?");

    /** One entry's settings at and below the rest of the name, by source. */
    record Entry(String name, List<List<SourceEntry>> bySource) {}

    static Wildcard parse(String name) {
        Matcher shape = SHAPE.matcher(name);
        if (!shape.matches()) {
            throw new InvalidConditionException(
                    Texts.quote(name) + " is not a property name",
                    "Use one *, in place of a whole key or index, as in login.clients.*.provider.");
        }
        String rest = shape.group(2);
        return new Wildcard(
                PropertyName.of(shape.group(1)),
                rest != null ? "." + rest : "",
                rest != null ? PropertyName.of(rest).canonical() : ConfigurationPropertyName.EMPTY);
    }

    /** This wildcard, with its entries named after another label. */
    Wildcard shownAs(String label) {
        String[] around = label.split("\\.\\*|\\[\\*]", 2);
        return new Wildcard(parent.shownAs(around[0]), around.length > 1 ? around[1] : "", rest);
    }

    /** As in binding, one source gives a whole list, and the keys of a map merge across sources. */
    List<Entry> entries(List<List<SourceEntry>> belowParent) {
        boolean list = belowParent.stream().flatMap(List::stream).anyMatch(setting -> setting.index() == 0);
        List<List<SourceEntry>> counted = belowParent.stream()
                .filter(settings -> !list
                        || settings.stream()
                                .anyMatch(setting ->
                                        setting.index() >= 0 || setting.below().isEmpty()))
                .limit(list ? 1 : Long.MAX_VALUE)
                .toList();
        Map<ConfigurationPropertyName, Entry> entries = new LinkedHashMap<>();
        for (List<SourceEntry> settings : counted) {
            for (SourceEntry setting : settings) {
                if (list
                        ? setting.index() >= 0
                        : setting.mapKey() && !setting.below().isEmpty()) {
                    entries.computeIfAbsent(keyOf(setting), key -> new Entry(nameOf(key), new ArrayList<>()));
                }
            }
        }
        for (List<SourceEntry> settings : counted) {
            settings.stream()
                    .filter(setting -> !setting.below().isEmpty() && entries.containsKey(keyOf(setting)))
                    .collect(Collectors.groupingBy(
                            this::keyOf, Collectors.flatMapping(this::belowRest, Collectors.toList())))
                    .forEach((key, own) ->
                            Objects.requireNonNull(entries.get(key)).bySource().add(own));
        }
        entries.values().forEach(entry -> entry.bySource().removeIf(List::isEmpty));
        return List.copyOf(entries.values());
    }

    /** In a map of plain values, as {@code logging.level} is, a key may have dots. */
    private ConfigurationPropertyName keyOf(SourceEntry setting) {
        return rest.isEmpty() && setting.index() < 0
                ? setting.whole()
                : setting.below().chop(1);
    }

    private String nameOf(ConfigurationPropertyName key) {
        String text = key.toString();
        return parent + (text.startsWith("[") ? "" : ".") + Texts.escape(text) + written;
    }

    /** A variable may have an underscore where the name has a dash. */
    private Stream<SourceEntry> belowRest(SourceEntry setting) {
        ConfigurationPropertyName inEntry =
                setting.below().subName(keyOf(setting).getNumberOfElements());
        Stream<ConfigurationPropertyName> spellings = setting.source() instanceof SystemEnvironmentPropertySource
                ? Stream.of(
                        rest, ConfigurationPropertyName.adapt(rest.toString().replace('-', '.'), '.'))
                : Stream.of(rest);
        return spellings
                .filter(spelling -> spelling.equals(inEntry) || spelling.isAncestorOf(inEntry))
                .limit(1)
                .map(spelling -> inEntry.subName(spelling.getNumberOfElements()))
                .map(below -> new SourceEntry(setting.source(), setting.key(), below, setting.raw(), true));
    }
}
