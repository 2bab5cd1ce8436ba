package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A setting that may have been meant as a key which is asked for.
 *
 * @param key as it is written, without what lies below the name
 * @param setting the first one at or below that key
 * @param correction its values under the right name
 */
public record NearMiss(Kind kind, String key, String meant, Setting setting, Value value, Supposition correction) {

    /** The likeliest first. */
    public enum Kind {
        MISSPELT,
        /** It has the last two segments, or all of them in another order. */
        OTHER_PARENT,
        /** It has a segment more or less. */
        OTHER_LEVEL,
        /** It has only the last segment, which is a telling one. */
        SAME_ENDING
    }

    /** Last segments that are too common to suggest that two keys mean the same. */
    private static final String COMMON_ENDINGS =
            "active|dir|enabled?|file|home|host|id|key|mode|name|password|path|port|secret"
                    + "|timeout|token|type|ur[il]|user|username|value|version";

    /** How a setting has the segments of a key in other places; null if it has not. */
    static @Nullable Kind ofMoved(Setting setting, List<String> wanted) {
        List<String> typed = setting.path().names();
        String letters = String.join("", typed);
        if (wanted.size() > 1 && last(typed, 2).equals(last(wanted, 2))) {
            return Kind.OTHER_PARENT;
        }
        for (int i = 1; i < wanted.size(); i++) {
            List<String> swapped = new ArrayList<>(wanted);
            Collections.swap(swapped, i - 1, i);
            // Whoever writes active.profile for profiles.active means just one.
            if (List.of(letters, letters + "s").contains(String.join("", swapped))) {
                return Kind.OTHER_PARENT;
            }
        }
        // DB_TYPE may be meant as app.dbType, but SHELL is not meant as app.shell.
        if (hasOneMoreParent(wanted, typed) && (!setting.isVariable() || typed.size() > 1)) {
            return Kind.OTHER_LEVEL;
        }
        // The machine's variables, and the system properties that libraries set, end in all sorts of words.
        if (setting.isAmbient()) {
            return null;
        }
        boolean telling =
                last(typed, 1).equals(last(wanted, 1)) && !last(wanted, 1).matches(COMMON_ENDINGS);
        return hasOneMoreParent(typed, wanted) ? Kind.OTHER_LEVEL : telling ? Kind.SAME_ENDING : null;
    }

    private static String last(List<String> segments, int count) {
        return String.join(".", segments.subList(Math.max(0, segments.size() - count), segments.size()));
    }

    private static boolean hasOneMoreParent(List<String> longer, List<String> shorter) {
        for (int i = 0; i < longer.size() - 1; i++) {
            List<String> without = new ArrayList<>(longer);
            without.remove(i);
            if (String.join("", without).equals(String.join("", shorter))) {
                return true;
            }
        }
        return false;
    }

    NearMiss and(NearMiss later) {
        return new NearMiss(kind, key, meant, setting, value, later.correction.and(correction));
    }

    /** Whether it has a value of its own, and not only keys below it. */
    public boolean isWhole() {
        return key.equals(setting.key());
    }

    public Phrase youSet() {
        return Phrase.of(
                "You set ",
                key,
                setting.isVariable() && !(value.place() instanceof DeclaredOrigin)
                        ? " in the environment"
                        : value.originBesideItsName());
    }

    public Fix rename() {
        return setting.rename(key, meant, correction).since(youSet(), kind != Kind.SAME_ENDING);
    }
}
