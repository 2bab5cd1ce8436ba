package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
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
                    add(NearMiss.Kind.MISSPELT, setting, place.position(), key);
                }
            }
        }
        MovedSettings moved = MovedSettings.of(wiring);
        for (String key : new LinkedHashSet<>(keys)) {
            moved.resembling(key)
                    .forEach(
                            (setting, kind) -> add(kind, setting, setting.path().endOfName(), key));
        }
    }

    /** What the setting's key has after this position lies below the name. */
    private void add(NearMiss.Kind kind, Setting setting, int position, String meant) {
        boolean flag = kind == NearMiss.Kind.FLAG_LEVEL;
        PropertyReader properties = wiring.configuration().properties();
        PropertyName name = PropertyName.lenient(meant);
        if (!flag && properties.sets(setting.source(), setting.key(), name)) {
            return;
        }
        String letters = setting.path().letters(0, position);
        int end = 0;
        for (int seen = 0; seen < Spelling.squash(letters).length(); end++) {
            seen += Character.isLetterOrDigit(setting.key().charAt(end)) ? 1 : 0;
        }
        String rest = setting.key().substring(end);
        String below = setting.isVariable() ? rest.replace('_', '.').toLowerCase(Locale.ROOT) : rest;
        ResolvedProperty value = PropertyUsage.of(wiring).valueOf(setting).maskedIf(Secrets.isSecretKey(meant));
        if (!value.isAbsent() && (flag ? properties.all(name).isEmpty() : wouldOverride(setting, value, meant))) {
            PropertyOverride correction = PropertyOverride.set(meant + below, value.untrimmed());
            found.computeIfAbsent(meant, first -> new ArrayList<>())
                    .add(new NearMiss(kind, setting.key().substring(0, end), meant, setting, value, correction));
        }
    }

    /** Where the key is set, only a higher source or a later line of the same file could have changed its value. */
    private boolean wouldOverride(Setting setting, ResolvedProperty value, String key) {
        ResolvedProperty inForce = wiring.property(key);
        return !PropertyUsage.of(wiring).isSetOver(key, true, setting)
                || (setting.gives(inForce) && lineOf(value) > lineOf(inForce));
    }

    private static int lineOf(ResolvedProperty value) {
        Origin origin = value.origin().place();
        FilePosition position = FilePosition.of(origin);
        return origin instanceof DeclaredOrigin declared && declared.variable().isEmpty()
                ? declared.line()
                : position != null ? position.line() : 0;
    }

    public List<NearMiss> all() {
        return found.keySet().stream().flatMap(key -> of(key).stream()).toList();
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
