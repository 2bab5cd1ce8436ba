package dev.conditions.logic;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.AuxiliaryCondition;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Tells the composite that is declared right after it that configuration classes are still being parsed. A composite
 * cannot have a phase of its own, because {@code getConfigurationPhase()} does not see the annotation.
 */
final class ParsePhaseMarker implements AuxiliaryCondition {

    private static final class Mark {
        private @Nullable AnnotatedTypeMetadata element;
    }

    /** Boot's nested conditions call every member's conditions without asking for their phase. */
    private boolean phaseWasAsked;

    /** Whether the marker has just seen the element. The answer is given once. */
    @SuppressWarnings("ReferenceEquality") // Metadata is equal for the same class, in whichever phase it was read.
    static boolean consume(ContextState state, AnnotatedTypeMetadata element) {
        Mark mark = state.get(Mark.class, Mark::new);
        boolean marked = mark.element == element;
        mark.element = null;
        return marked;
    }

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        phaseWasAsked = true;
        return ConfigurationPhase.PARSE_CONFIGURATION;
    }

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
        if (phaseWasAsked) {
            ContextState.of(context.getBeanFactory()).get(Mark.class, Mark::new).element = element;
        }
        return true;
    }
}
