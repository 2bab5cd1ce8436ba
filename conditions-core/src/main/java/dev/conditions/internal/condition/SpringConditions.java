package dev.conditions.internal.condition;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnCloudPlatform;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Tells Spring's conditions apart. Their classes are not public, so each is found through its annotation. */
public final class SpringConditions {

    public static final Class<? extends Condition> ON_PROFILE = conditionOf(Profile.class);
    public static final Class<? extends Condition> ON_PROPERTY = conditionOf(ConditionalOnProperty.class);
    public static final Class<? extends Condition> ON_CLASS = conditionOf(ConditionalOnClass.class);
    public static final Class<? extends Condition> ON_BEAN = conditionOf(ConditionalOnBean.class);
    public static final Class<? extends Condition> ON_EXPRESSION = conditionOf(ConditionalOnExpression.class);
    private static final Class<? extends Condition> ON_RESOURCE = conditionOf(ConditionalOnResource.class);

    private static final List<Class<?>> ON_CONFIGURATION =
            List.of(ON_PROFILE, ON_PROPERTY, conditionOf(ConditionalOnCloudPlatform.class));

    private static final Pattern LOCAL_RESOURCE = Pattern.compile("classpath:.*+|file:(?!//[^/]).*+|[^:]*+");

    private SpringConditions() {}

    /** The condition behind an annotation. */
    public static Class<? extends Condition> conditionOf(Class<? extends Annotation> annotation) {
        Class<? extends Condition>[] conditions = Objects.requireNonNull(annotation.getAnnotation(Conditional.class))
                .value();
        return conditions[conditions.length - 1];
    }

    public static boolean isFor(ConfigurationCondition.ConfigurationPhase phase, Condition condition) {
        return condition instanceof ConfigurationCondition phased && phased.getConfigurationPhase() == phase;
    }

    /** What a condition looks at. None is created to tell that, except this library's own. */
    public static Evidence evidence(Class<?> condition, ConditionContext context, AnnotatedTypeMetadata element) {
        if (AnnotationCondition.class.isAssignableFrom(condition)) {
            return BeanUtils.instantiateClass(condition, AnnotationCondition.class)
                    .evidence(context, element);
        }
        if (condition == ON_RESOURCE) {
            boolean local = AnnotatedElements.strings(element, ConditionalOnResource.class, "resources").stream()
                    .map(context.getEnvironment()::resolvePlaceholders)
                    .allMatch(LOCAL_RESOURCE.asMatchPredicate());
            return local ? Evidence.FILES : Evidence.NETWORK;
        }
        if (condition == ON_CLASS || condition == ON_BEAN) {
            return condition == ON_CLASS ? Evidence.MACHINE : Evidence.BEANS;
        }
        return ON_CONFIGURATION.contains(condition) ? Evidence.CONFIGURATION : Evidence.UNKNOWN;
    }

    /** Asks the condition, without leaving its verdict in Boot's report. */
    public static boolean matches(Condition condition, ConditionContext context, AnnotatedTypeMetadata element) {
        return condition instanceof SpringBootCondition explaining
                ? explaining.getMatchOutcome(context, element).isMatch()
                : condition.matches(context, element);
    }
}
