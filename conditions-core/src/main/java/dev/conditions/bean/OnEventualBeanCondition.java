package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.ValidatingCondition;
import java.util.List;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.StandardAnnotationMetadata;

/** Says no for now to an element with {@link ConditionalOnEventualBean}, and leaves the verdict to {@link LateRegistrar}. */
@Order(OnEventualBeanCondition.ORDER)
final class OnEventualBeanCondition implements AuxiliaryCondition, ValidatingCondition {

    /** After Boot's conditions on classes and properties, but before its conditions on beans, which must wait too. */
    static final int ORDER = Ordered.LOWEST_PRECEDENCE - 10;

    /** Boot's nested conditions call every member's conditions without asking for their phase. */
    private boolean phaseWasAsked;

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        phaseWasAsked = true;
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
        if (!phaseWasAsked) {
            throw new InvalidConditionException(
                            "it is decided too late to be a member of another condition",
                            "Put it on the bean itself, or use @ConditionalOnBean here.")
                    .at(ConditionalOnEventualBean.class, AnnotatedElements.nameOf(element));
        }
        if (element instanceof AnnotationMetadata type && type.isInterface()) {
            return refuseInterface(type);
        }
        DeferredElements waiting = DeferredElements.of(context, element);
        if (element instanceof StandardAnnotationMetadata type && !waiting.wasParsed(type.getClassName())) {
            // A plain class that is being registered: Spring parses it later, when its name and supplier are known.
            return true;
        }
        waiting.defer(context, element);
        return false;
    }

    @Override
    public List<InvalidConditionException> validate(ConditionContext context, AnnotatedTypeMetadata element) {
        return ValidatingCondition.faultsOf(() -> {
            if (element instanceof AnnotationMetadata type && type.isInterface()) {
                refuseInterface(type);
                return List.of();
            }
            if (element instanceof AnnotationMetadata type) {
                EarlyAnnotations.refuse(type, context);
            }
            WantedBean.of(
                    new Facts(context, element, ConditionalOnEventualBean.class).forValidation(),
                    element instanceof MethodMetadata ? ResolvableType.forClass(Object.class) : null);
            return List.of();
        });
    }

    /** Only the scanner that asks knows how to make a bean of an interface, and it asks once. */
    private static boolean refuseInterface(AnnotationMetadata type) {
        if (type.isAnnotation()) {
            // A scan asks about a composed annotation that is a stereotype too, and then passes it over.
            return false;
        }
        throw new InvalidConditionException(
                        "an interface, such as a Spring Data repository, becomes a bean only through its own scan,"
                                + " which cannot wait until all beans are known",
                        "Put the condition on the beans that use it, or use a condition that is decided earlier.")
                .at(ConditionalOnEventualBean.class, type.getClassName());
    }
}
