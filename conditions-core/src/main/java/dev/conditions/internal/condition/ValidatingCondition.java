package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A condition that can tell what is wrong with its annotations without deciding anything. */
public interface ValidatingCondition {

    /** The faults of each use on the element, as far as no placeholder is in the way. */
    List<InvalidConditionException> validate(ConditionContext context, AnnotatedTypeMetadata element);

    /** The faults that one parse returns or throws. */
    static List<InvalidConditionException> faultsOf(Supplier<List<InvalidConditionException>> parse) {
        try {
            return parse.get();
        } catch (InvalidConditionException fault) {
            return List.of(fault);
        } catch (Attributes.PlaceholderInTheWay unknown) {
            return List.of();
        }
    }
}
