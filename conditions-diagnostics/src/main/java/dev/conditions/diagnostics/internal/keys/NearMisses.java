package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;

/** The near misses of some keys. One pass over the settings serves all of them, so name them together. */
public final class NearMisses {

    private final Wiring wiring;
    private final Map<String, List<NearMiss>> found = new LinkedHashMap<>();

    public NearMisses(Collection<String> keys, Wiring wiring) {
        this.wiring = wiring;
        var tree = new KeyNode();
        keys.forEach(tree::askFor);
        for (Setting setting : PropertyUsage.of(wiring).settings()) {
            for (KeyPlace place : new KeyGuesser(setting, tree).misspelt()) {
                for (String key : place.node().spellings()) {
                    add(NearMiss.Kind.MISSPELT, setting, setting.path().letters(0, place.position()), key);
                }
            }
        }
        MovedSettings moved = MovedSettings.of(wiring);
        for (String key : new LinkedHashSet<>(keys)) {
            moved.resembling(key)
                    .forEach((setting, kind) -> add(
                            kind,
                            setting,
                            setting.path().letters(0, setting.path().endOfName()),
                            key));
        }
    }

    /** What the setting's key has after these letters lies below the name. */
    private void add(NearMiss.Kind kind, Setting setting, String letters, String meant) {
        boolean flag = kind == NearMiss.Kind.FLAG_LEVEL;
        if (!flag
                && wiring.configuration()
                        .properties()
                        .sets(setting.source(), setting.key(), PropertyName.lenient(meant))) {
            return;
        }
        int end = 0;
        for (int seen = 0; seen < Spelling.squash(letters).length(); end++) {
            seen += Character.isLetterOrDigit(setting.key().charAt(end)) ? 1 : 0;
        }
        String rest = setting.key().substring(end);
        String below = setting.isVariable() ? rest.replace('_', '.').toLowerCase(Locale.ROOT) : rest;
        ResolvedProperty value = PropertyUsage.of(wiring).valueOf(setting).maskedIf(Secrets.isSecretKey(meant));
        if (!value.isAbsent()
                && (flag
                        ? wiring.configuration()
                                .properties()
                                .all(PropertyName.lenient(meant))
                                .isEmpty()
                        : wouldOverride(setting, meant))) {
            PropertyOverride correction = PropertyOverride.set(meant + below, value.untrimmed());
            found.computeIfAbsent(meant, first -> new ArrayList<>())
                    .add(new NearMiss(kind, setting.key().substring(0, end), meant, setting, value, correction));
        }
    }

    /** Where the key is set, only a higher source or a later line of the same file could have changed its value. */
    private boolean wouldOverride(Setting setting, String key) {
        ResolvedProperty inForce = wiring.property(key);
        return !PropertyUsage.of(wiring).isSetOver(key, true, setting)
                || (setting.source().equals(inForce.propertySource())
                        && lineOf(PropertyUsage.of(wiring)
                                        .valueOf(setting)
                                        .origin()
                                        .place())
                                > lineOf(inForce.origin().place()));
    }

    private static int lineOf(@Nullable Origin origin) {
        FilePosition position = FilePosition.of(origin);
        return origin instanceof DeclaredOrigin declared && declared.variable().isEmpty()
                ? declared.line()
                : position != null ? position.line() : 0;
    }

    public List<NearMiss> all() {
        List<NearMiss> all = new ArrayList<>();
        for (String key : found.keySet()) {
            all.addAll(of(key));
        }
        return all;
    }

    /** The likeliest first. Something else may read them. */
    public List<NearMiss> of(String key) {
        List<NearMiss> all = found.getOrDefault(key, List.of());
        if (all.isEmpty()) {
            return all;
        }
        // The keys below one misspelt name are one mistake.
        Map<NearMiss.Kind, Map<String, NearMiss>> byKind = new TreeMap<>();
        Set<Setting> seen = new HashSet<>();
        all.stream()
                .filter(miss -> seen.add(miss.setting()))
                .forEach(miss -> byKind.computeIfAbsent(miss.kind(), kind -> new LinkedHashMap<>())
                        .merge(miss.key(), miss, NearMiss::and));
        byKind.entrySet()
                .removeIf(kind -> kind.getKey() != NearMiss.Kind.MISSPELT
                        && kind.getValue().size() > MovedSettings.LARGEST_FAMILY);
        return byKind.values().stream()
                .flatMap(misses -> misses.values().stream())
                .toList();
    }
}
