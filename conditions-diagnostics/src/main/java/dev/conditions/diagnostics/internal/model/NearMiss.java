package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.property.Value;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * A key that is set, and may have been meant as another.
 * @param key as it is written, without what lies below the name
 * @param value the first value under it
 * @param correction its values under the right name
 */
public record NearMiss(Kind kind, String key, String meant, Value value, Supposition correction) {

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

    NearMiss and(NearMiss later) {
        return new NearMiss(kind, key, meant, value, later.correction.and(correction));
    }

    /** Whether it has a value of its own, and not only keys below it. */
    public boolean isWhole() {
        return key.equals(value.name());
    }

    public boolean isVariable() {
        return value.propertySource() instanceof SystemEnvironmentPropertySource;
    }
}
