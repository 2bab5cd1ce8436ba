package dev.conditions.internal.condition;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyReader;
import java.lang.annotation.Annotation;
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

    public Facts(ConditionContext context, AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
        this.annotation = annotation;
        this.context = context;
        this.element = element;
        this.state = ContextState.of(context.getBeanFactory());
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
}
