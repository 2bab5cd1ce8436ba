package dev.conditions.support;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.expression.BootExpression;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.spring.SpringConditions;
import dev.conditions.property.ConditionalOnPropertyExpression;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;

/** Asks both annotations about a text, without starting a context. */
public final class Expressions {

    private final StandaloneContext context;

    public Expressions(Scenario scenario) {
        ConfigurableEnvironment environment = scenario.environment();
        var beans = new DefaultListableBeanFactory();
        beans.registerSingleton("environment", environment);
        this.context = StandaloneContext.of(beans, environment);
    }

    public Outcome ours(String text) {
        try {
            return outcome(ask(ConditionalOnPropertyExpression.class, text));
        } catch (InvalidConditionException invalid) {
            return new Outcome(Outcome.Result.ERROR, invalid.getMessage());
        }
    }

    /** What Boot itself says. */
    public Outcome boots(String text) {
        try {
            return outcome(ask(ConditionalOnExpression.class, text));
        } catch (RuntimeException failure) {
            return new Outcome(Outcome.Result.ERROR, failure.toString());
        }
    }

    /** How this library reads Boot's annotation, with an error where it cannot. */
    public Outcome read(String text) {
        Reason reason = new BootExpression(text)
                .read(new Facts(context, element(ConditionalOnExpression.class, text), ConditionalOnExpression.class));
        return reason != null ? outcome(new Verdict(reason)) : new Outcome(Outcome.Result.ERROR, "unreadable");
    }

    private ConditionOutcome ask(Class<? extends Annotation> type, String text) {
        return BeanUtils.instantiateClass(SpringConditions.conditionOf(type), SpringBootCondition.class)
                .getMatchOutcome(context, element(type, text));
    }

    private static AnnotatedTypeMetadata element(Class<? extends Annotation> type, String text) {
        return Views.withOnly(
                MergedAnnotation.of(type, Map.of("value", text)), AnnotationMetadata.introspect(Object.class));
    }

    private static Outcome outcome(ConditionOutcome outcome) {
        return new Outcome(outcome.isMatch() ? Outcome.Result.MATCH : Outcome.Result.NO_MATCH, outcome.getMessage());
    }
}
