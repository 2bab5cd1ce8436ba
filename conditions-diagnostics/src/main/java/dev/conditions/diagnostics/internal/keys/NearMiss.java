package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;

/**
 * A setting that may have been meant as a key which is asked for.
 *
 * @param key as it is written, without what lies below the name
 * @param setting the first one at or below that key
 * @param correction its values under the right name
 */
public record NearMiss(
        Kind kind, String key, String meant, Setting setting, ResolvedProperty value, PropertyOverride correction) {

    /** The likeliest first. */
    public enum Kind {
        MISSPELT,
        /** It is a flag that lacks the last segment {@code enabled}, or has one too many. */
        FLAG_LEVEL,
        /** It has the last two segments, or all of them in another order. */
        OTHER_PARENT,
        /** It has a segment more or less. */
        OTHER_LEVEL,
        /** It has only the last segment, which is distinctive. */
        SAME_ENDING
    }

    NearMiss and(NearMiss later) {
        return new NearMiss(kind, key, meant, setting, value, later.correction.and(correction));
    }

    /** Whether it has a value of its own, and not only keys below it. */
    public boolean isWhole() {
        return key.equals(setting.key());
    }

    public Phrase youSet() {
        boolean ofTheMachine = setting.isVariable() && !(value.origin().place() instanceof DeclaredOrigin);
        return Phrase.of(
                "You set ",
                key,
                ofTheMachine ? " in the environment" : value.origin().besideItsName());
    }

    public Fix rename() {
        return setting.rename(key, meant, correction).since(youSet(), kind != Kind.SAME_ENDING);
    }
}
