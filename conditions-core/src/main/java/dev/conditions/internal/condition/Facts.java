package dev.conditions.internal.condition;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** What one evaluation may look at. */
public final class Facts {

    private final ConditionContext context;
    private final AnnotatedTypeMetadata element;
    private final Class<? extends Annotation> annotation;
    private final ContextState state;
    private @Nullable PropertyReader properties;
    private List<Guess<?>> guesses = List.of();
    private boolean validating;

    public Facts(ConditionContext context, AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
        this.annotation = annotation;
        this.context = context;
        this.element = element;
        this.state = ContextState.of(context.getBeanFactory());
    }

    /** For parsing an annotation that is not evaluated, and whose placeholders therefore have no value. */
    public static Facts forValidation(
            ConditionContext context, AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
        var facts = new Facts(context, element, annotation);
        facts.validating = true;
        return facts;
    }

    public boolean isValidating() {
        return validating;
    }

    public ConditionContext context() {
        return context;
    }

    public AnnotatedTypeMetadata element() {
        return element;
    }

    public Class<? extends Annotation> annotation() {
        return annotation;
    }

    public ContextState state() {
        return state;
    }

    public PropertyReader properties() {
        if (properties == null) {
            properties = new PropertyReader(context.getEnvironment(), state);
        }
        return properties;
    }

    /** Returns the fact if the guess is known to be wrong. Otherwise the verdict may rest on the guess, which is confirmed later. */
    public <T> @Nullable T guess(Guess<T> guess) {
        Guesses known = state.find(Guesses.class);
        Guess.Correction<T> correction = known != null ? known.correctionOf(guess) : null;
        if (correction != null) {
            return correction.value();
        }
        add(guess);
        return null;
    }

    void add(Guess<?> guess) {
        if (guesses.isEmpty()) {
            guesses = new ArrayList<>(2);
        }
        guesses.add(guess);
    }

    List<Guess<?>> guesses() {
        return guesses;
    }
}
