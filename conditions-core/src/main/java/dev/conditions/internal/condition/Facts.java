package dev.conditions.internal.condition;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * What one evaluation may look at.
 *
 * @param isValidating whether the annotation is only parsed, so that its placeholders have no value
 * @param guesses those that the evaluation has made
 */
public record Facts(
        ConditionContext context,
        AnnotatedTypeMetadata element,
        Class<? extends Annotation> annotation,
        PropertyReader properties,
        boolean isValidating,
        List<Guess<?>> guesses) {

    public Facts(ConditionContext context, AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
        this(
                context,
                element,
                annotation,
                new PropertyReader(context.getEnvironment(), ContextState.of(context.getBeanFactory())),
                false,
                new ArrayList<>(0));
    }

    public Facts forValidation() {
        return new Facts(context, element, annotation, properties, true, guesses);
    }

    public ContextState state() {
        return properties.state;
    }

    /** Returns the fact if the guess is known to be wrong. Otherwise the verdict may rest on the guess, which is confirmed later. */
    public <T> @Nullable T guess(Guess<T> guess) {
        Guesses known = state().find(Guesses.class);
        Guess.Correction<T> correction = known != null ? known.correctionOf(guess) : null;
        if (correction != null) {
            return correction.value();
        }
        guesses.add(guess);
        return null;
    }
}
