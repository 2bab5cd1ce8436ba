package dev.conditions.internal.foreign;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnCloudPlatform;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/** Gives any condition, Boot's and hand-written ones included, a verdict of the kind that ours have. */
public final class ForeignConditions {

    private static final Class<? extends Condition> ON_PROFILE = conditionOf(Profile.class);

    private static final Class<? extends Condition> ON_PROPERTY = conditionOf(ConditionalOnProperty.class);

    private static final Class<? extends Condition> ON_BEAN = conditionOf(ConditionalOnBean.class);

    private static final Map<Class<?>, Evidence> KNOWN = Map.of(
            ON_PROFILE,
            Evidence.CONFIGURATION,
            ON_PROPERTY,
            Evidence.CONFIGURATION,
            conditionOf(ConditionalOnCloudPlatform.class),
            Evidence.CONFIGURATION,
            conditionOf(ConditionalOnClass.class),
            Evidence.MACHINE,
            conditionOf(ConditionalOnResource.class),
            Evidence.FILES);

    private static final Pattern EXPRESSION =
            Pattern.compile("(?<=@ConditionalOnExpression \\().*?(?=\\) resulted in|$)");

    private ForeignConditions() {}

    /** The condition behind an annotation, whose own class is rarely public. */
    public static Class<? extends Condition> conditionOf(Class<? extends Annotation> annotation) {
        Class<? extends Condition>[] conditions = Objects.requireNonNull(annotation.getAnnotation(Conditional.class))
                .value();
        return conditions[conditions.length - 1];
    }

    public static boolean isOnProfile(String conditionClass) {
        return ON_PROFILE.getName().equals(conditionClass);
    }

    public static boolean isOnProperty(Condition condition) {
        return ON_PROPERTY.isInstance(condition);
    }

    public static boolean isOnBean(Condition condition) {
        return ON_BEAN.isInstance(condition);
    }

    public static boolean isFor(ConfigurationCondition.ConfigurationPhase phase, Condition condition) {
        return condition instanceof ConfigurationCondition phased && phased.getConfigurationPhase() == phase;
    }

    public static Evidence evidence(Condition condition, ConditionContext context, AnnotatedTypeMetadata element) {
        if (condition instanceof AnnotationCondition ours) {
            return ours.evidence(context, element);
        }
        return isFor(ConfigurationCondition.ConfigurationPhase.REGISTER_BEAN, condition)
                ? Evidence.BEANS
                : KNOWN.getOrDefault(condition.getClass(), Evidence.UNKNOWN);
    }

    /** Evaluates the condition without recording anything in Boot's report. */
    public static Verdict ask(Condition condition, ConditionContext context, AnnotatedTypeMetadata element) {
        if (condition instanceof SpringBootCondition explaining) {
            return adopt(condition, explaining.getMatchOutcome(context, element), context, element);
        }
        boolean match = condition.matches(context, element);
        return ON_PROFILE.isInstance(condition)
                ? profile(match, context.getEnvironment(), element)
                : bare(condition, match);
    }

    /** The outcome's own reason, without secrets and with leads. */
    public static Verdict adopt(
            Condition condition, ConditionOutcome outcome, ConditionContext context, AnnotatedTypeMetadata element) {
        if (outcome instanceof Verdict verdict) {
            return verdict;
        }
        String message = outcome.getMessage();
        if (message == null) {
            return bare(condition, outcome.isMatch());
        }
        if (isOnProperty(condition)) {
            return BootProperties.on(element, context).adopt(outcome.isMatch(), message);
        }
        Leads leads = ForeignLeads.of(condition, context, element);
        String safe = BootProperties.withoutSecrets(message);
        if (leads.properties().stream().anyMatch(Secrets::isSecretKey)) {
            // An expression on a secret holds the text that it is compared with, or its default.
            safe = EXPRESSION.matcher(safe).replaceAll(Secrets.MASK);
        }
        return Verdict.worded(outcome.isMatch(), safe).with(leads);
    }

    private static Verdict bare(Condition condition, boolean match) {
        return Verdict.worded(
                match,
                "condition " + ClassUtils.getShortName(condition.getClass()) + (match ? " said yes" : " said no"));
    }

    private static Verdict profile(boolean match, Environment environment, AnnotatedTypeMetadata element) {
        List<String> expressions = new ArrayList<>();
        element.getAnnotations().stream(Profile.class)
                .forEach(profile -> Collections.addAll(expressions, profile.getStringArray("value")));
        String[] active = environment.getActiveProfiles();
        String wanted = expressions.stream().map(Texts::quote).collect(Collectors.joining(" or "));
        return Verdict.worded(
                        match,
                        "wants profile " + wanted + "; active: "
                                + Texts.list(
                                        List.of(active.length > 0 ? active : environment.getDefaultProfiles()),
                                        Texts::escape))
                .with(Leads.properties(
                        List.of(AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME),
                        "make " + AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME + " satisfy " + wanted));
    }
}
