package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.keys.NearMiss.Kind;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The settings that have a key's segments in other places. They are indexed, since thousands of keys may share an ending. */
final class MovedSettings {

    /** More names than this that resemble one key in one way are a family, and no mistake. */
    static final int LARGEST_FAMILY = 8;

    /** Last segments that are too common to suggest that two keys mean the same. */
    private static final String COMMON_ENDINGS =
            "active|dir|enabled?|file|home|host|id|key|mode|name|password|path|port|secret"
                    + "|timeout|token|type|ur[il]|user|username|value|version";

    private static final String ENABLED = "enabled";

    private enum Form {
        LAST_TWO,
        WHOLE,
        WITHOUT_A_PARENT,
        LAST
    }

    /** By a form, the letters of a name in that form, and the whole name. */
    private final Map<Form, Map<String, Map<List<String>, List<Setting>>>> index = new HashMap<>();

    static MovedSettings of(Wiring wiring) {
        return wiring.derived().get(MovedSettings.class, () -> new MovedSettings(wiring));
    }

    private MovedSettings(Wiring wiring) {
        for (Setting setting : PropertyUsage.of(wiring).settings()) {
            List<String> typed = setting.path().names();
            add(Form.LAST_TWO, last(typed, 2), setting, typed);
            // DB_TYPE may be meant as app.dbType, but SHELL is not meant as app.shell.
            if (!setting.isVariable() || typed.size() > 1) {
                add(Form.WHOLE, String.join("", typed), setting, typed);
            }
            // The machine's variables, and the system properties that libraries set, end in all sorts of words.
            if (!setting.isMachineWide()) {
                withoutAParent(typed).forEach(shorter -> add(Form.WITHOUT_A_PARENT, shorter, setting, typed));
                add(Form.LAST, last(typed, 1), setting, typed);
            }
        }
    }

    private void add(Form form, String letters, Setting setting, List<String> name) {
        index.computeIfAbsent(form, first -> new HashMap<>())
                .computeIfAbsent(letters, first -> new LinkedHashMap<>())
                .computeIfAbsent(name, first -> new ArrayList<>())
                .add(setting);
    }

    /** Each with the likeliest way in which it resembles the key. */
    Map<Setting, Kind> resembling(String key) {
        List<String> wanted = new KeyPath(key).names();
        Map<Setting, Kind> found = new LinkedHashMap<>();
        if (wanted.size() > 1) {
            String whole = String.join("", wanted);
            String other = whole.endsWith(ENABLED) ? whole.replaceFirst(ENABLED + "$", "") : whole + ENABLED;
            collect(Form.WHOLE, other, Kind.FLAG_LEVEL, found);
            found.keySet()
                    .removeIf(setting ->
                            Flags.parse(ResolvedProperty.literal("", String.valueOf(setting.held()))) == null);
            collect(Form.LAST_TWO, last(wanted, 2), Kind.OTHER_PARENT, found);
        }
        for (int i = 1; i < wanted.size(); i++) {
            List<String> swapped = new ArrayList<>(wanted);
            Collections.swap(swapped, i - 1, i);
            String letters = String.join("", swapped);
            collect(Form.WHOLE, letters, Kind.OTHER_PARENT, found);
            // Whoever writes active.profile for profiles.active means just one.
            collect(Form.WHOLE, letters.replaceFirst("s$", ""), Kind.OTHER_PARENT, found);
        }
        withoutAParent(wanted).forEach(shorter -> collect(Form.WHOLE, shorter, Kind.OTHER_LEVEL, found));
        collect(Form.WITHOUT_A_PARENT, String.join("", wanted), Kind.OTHER_LEVEL, found);
        if (!last(wanted, 1).matches(COMMON_ENDINGS)) {
            collect(Form.LAST, last(wanted, 1), Kind.SAME_ENDING, found);
        }
        return found;
    }

    private void collect(Form form, String letters, Kind kind, Map<Setting, Kind> found) {
        Map<List<String>, List<Setting>> byName =
                index.getOrDefault(form, Map.of()).getOrDefault(letters, Map.of());
        // One of the names may be the key itself.
        if (!letters.isEmpty() && byName.size() <= LARGEST_FAMILY + 1) {
            byName.values().forEach(settings -> settings.forEach(setting -> found.putIfAbsent(setting, kind)));
        }
    }

    private static String last(List<String> segments, int count) {
        return String.join(".", segments.subList(Math.max(0, segments.size() - count), segments.size()));
    }

    private static List<String> withoutAParent(List<String> segments) {
        List<String> shorter = new ArrayList<>();
        for (int i = 0; i < segments.size() - 1; i++) {
            List<String> without = new ArrayList<>(segments);
            without.remove(i);
            shorter.add(String.join("", without));
        }
        return shorter;
    }
}
