package dev.conditions.internal.reason;

import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.lang.annotation.Annotation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A test of one property.
 *
 * @param values what was tested: the value, which may be missing, or a list's elements
 * @param state completes "it is …"
 */
public record PropertyReason(
        Class<? extends Annotation> annotation,
        boolean holds,
        String key,
        PropertyTest test,
        List<ResolvedProperty> values,
        Phrase state)
        implements Reason {

    @Override
    public List<String> keys() {
        Set<String> keys = new LinkedHashSet<>(List.of(key));
        for (ResolvedProperty value : values) {
            keys.add(value.name());
            keys.addAll(value.placeholderKeys());
        }
        return List.copyOf(keys);
    }
}
