package dev.conditions.logic;

import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.spring.BeanLookup;
import dev.conditions.internal.spring.ConditionReader;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A node of a composite, ready to run. */
sealed interface Part {

    Reason run();

    Evidence evidence();

    boolean needsBeans();

    static Evidence highestEvidence(List<Part> parts) {
        return parts.stream().map(Part::evidence).max(Comparator.naturalOrder()).orElse(Evidence.CONFIGURATION);
    }

    /** Runs the parts, cheapest first, up to and including the first whose verdict is {@code decisive}. */
    private static List<Reason> runUntil(boolean decisive, List<Part> parts) {
        List<Part> ordered = new ArrayList<>(parts);
        ordered.sort(Comparator.comparing(Part::evidence));
        List<Reason> reasons = new ArrayList<>();
        for (Part part : ordered) {
            Reason reason = part.run();
            reasons.add(reason);
            if (reason.holds() == decisive) {
                break;
            }
        }
        return reasons;
    }

    /** One condition, with the element as that condition must see it. */
    record Single(Condition condition, ConditionContext context, AnnotatedTypeMetadata element, Evidence evidence)
            implements Part {

        @Override
        public Reason run() {
            ConditionOutcome outcome = condition instanceof SpringBootCondition explaining
                    ? explaining.getMatchOutcome(context, element)
                    : new ConditionOutcome(condition.matches(context, element), ConditionMessage.empty());
            if (outcome instanceof Verdict verdict) {
                return verdict.reason();
            }
            var beans = BeanLookup.in(
                    Objects.requireNonNullElseGet(context.getBeanFactory(), DefaultListableBeanFactory::new));
            return new ConditionReader(context, element, beans).read(condition.getClass(), outcome);
        }

        @Override
        public boolean needsBeans() {
            return evidence == Evidence.BEANS;
        }
    }

    /** A {@link When}. */
    record Member(List<Part> parts) implements Part {

        @Override
        public Reason run() {
            return Junction.all(runUntil(false, parts));
        }

        @Override
        public Evidence evidence() {
            return highestEvidence(parts);
        }

        @Override
        public boolean needsBeans() {
            return parts.stream().anyMatch(Part::needsBeans);
        }
    }

    /** A {@link ConditionalOnAny} or a {@link ConditionalOnNone}. */
    record Composite(Class<? extends Annotation> type, List<Part> members) implements Part {

        @Override
        public Reason run() {
            return Junction.of(
                    type,
                    type == ConditionalOnAny.class ? Junction.Kind.ANY : Junction.Kind.NONE,
                    runUntil(true, members));
        }

        @Override
        public Evidence evidence() {
            return highestEvidence(members);
        }

        @Override
        public boolean needsBeans() {
            return members.stream().anyMatch(Part::needsBeans);
        }
    }
}
