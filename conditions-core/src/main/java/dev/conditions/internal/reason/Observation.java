package dev.conditions.internal.reason;

import dev.conditions.internal.text.Phrase;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one of this library's conditions wanted of the machine, the network or the database, and what it found.
 *
 * @param fix completes "To get the bean, …", where something can be done
 */
public record Observation(
        Class<? extends Annotation> annotation,
        boolean holds,
        Phrase wanted,
        Phrase found,
        List<String> keys,
        @Nullable Phrase fix)
        implements Reason {

    public Observation(Class<? extends Annotation> annotation, boolean holds, Phrase wanted, Phrase found) {
        this(annotation, holds, wanted, found, List.of(), null);
    }
}
