package dev.conditions.diagnostics.internal.result;

import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One change that would help.
 *
 * @param words an imperative, such as "rename a to b"
 * @param change what the configuration would then be, as far as an override can express it
 * @param targets the keys, classes or beans that it changes in a way that no override expresses
 * @param evidence the sign that somebody meant it to be so
 * @param evident whether that sign is worth saying even if this change alone would not help
 */
public record Fix(
        Effort effort,
        Phrase words,
        PropertyOverride change,
        List<String> targets,
        @Nullable Phrase evidence,
        boolean evident) {

    /** From the least effort to the greatest. */
    public enum Effort {
        /** Correcting what was evidently meant. */
        CORRECTION(1),
        /** Undoing an override, or supplying a forgotten profile: it may well have been meant as it is. */
        REVERSAL(2),
        SETTING(3),
        PROFILE(4),
        CODE(8),
        /** Removing one of the application's beans. */
        REMOVAL(8),
        /** Somebody else's condition must change its mind, and nobody knows how. */
        UNKNOWN(12),
        /** Another profile beside those that the deployment has chosen. */
        DETOUR(50),
        LIBRARY(100);

        public final int cost;

        Effort(int cost) {
            this.cost = cost;
        }
    }

    public static Fix of(Object... words) {
        return of(Effort.CODE, PropertyOverride.NOTHING, words);
    }

    public static Fix of(Effort effort, PropertyOverride change, Object... words) {
        return new Fix(effort, Phrase.of(words), change, List.of(), null, false);
    }

    public static Fix correction(PropertyOverride change, Object... words) {
        return of(Effort.CORRECTION, change, words);
    }

    public Fix on(String target) {
        return new Fix(effort, words, change, List.of(target), evidence, evident);
    }

    public Fix since(Phrase sign, boolean evident) {
        return new Fix(effort, words, change, targets, sign, evident);
    }

    /** With a sign that is evident. */
    public Fix since(Object... sign) {
        return since(Phrase.of(sign), true);
    }

    public boolean isPropertyOverride() {
        return !change.equals(PropertyOverride.NOTHING);
    }

    public static List<Line> evidenceOf(Stream<Fix> fixes) {
        return fixes.map(Fix::evidence).filter(Objects::nonNull).map(Line::of).toList();
    }
}
