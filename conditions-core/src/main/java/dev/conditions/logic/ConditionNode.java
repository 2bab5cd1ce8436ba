package dev.conditions.logic;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.condition.ValidatingCondition;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.MemberReason;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.Reason;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A node of a composite, ready to run. */
sealed interface ConditionNode {

    /** {@code composite} takes over the members' guesses; without it, each member answers for its own. */
    Reason run(@Nullable Facts composite);

    List<InvalidConditionException> faults();

    Evidence evidence();

    boolean needsBeans();

    static Evidence highestEvidence(List<ConditionNode> parts) {
        return parts.stream()
                .map(ConditionNode::evidence)
                .max(Comparator.naturalOrder())
                .orElse(Evidence.CONFIGURATION);
    }

    /** Runs the parts, cheapest first, up to and including the first whose verdict is {@code decisive}. */
    private static List<Reason> runUntil(boolean decisive, List<ConditionNode> parts, @Nullable Facts composite) {
        List<ConditionNode> ordered = new ArrayList<>(parts);
        ordered.sort(Comparator.comparing(ConditionNode::evidence));
        List<Reason> reasons = new ArrayList<>();
        for (ConditionNode part : ordered) {
            Reason reason = part.run(composite);
            reasons.add(reason);
            if (reason.holds() == decisive) {
                break;
            }
        }
        return reasons;
    }

    /** One condition, with the element as that condition must see it. */
    record Single(Condition condition, ConditionContext context, AnnotatedTypeMetadata element, Evidence evidence)
            implements ConditionNode {

        @Override
        public List<InvalidConditionException> faults() {
            return condition instanceof ValidatingCondition ours ? ours.validate(context, element) : List.of();
        }

        @Override
        public Reason run(@Nullable Facts composite) {
            if (composite != null && condition instanceof AnnotationCondition ours) {
                return ours.decideFor(composite, element);
            }
            if (condition.getClass() == SpringConditions.ON_PROFILE) {
                return ProfileReason.of(
                        context.getEnvironment(), AnnotatedElements.strings(element, Profile.class, "value"));
            }
            ConditionOutcome outcome = condition instanceof SpringBootCondition explaining
                    ? explaining.getMatchOutcome(context, element)
                    : new ConditionOutcome(condition.matches(context, element), ConditionMessage.empty());
            return outcome instanceof Verdict verdict
                    ? verdict.reason()
                    : new MemberReason(condition.getClass(), element, outcome);
        }

        @Override
        public boolean needsBeans() {
            return evidence == Evidence.BEANS;
        }
    }

    /** A {@link ConditionalOnAny}, a {@link ConditionalOnNone} or, without a type, a {@link When}. */
    record Group(@Nullable Class<? extends Annotation> type, List<ConditionNode> members) implements ConditionNode {
        @Override
        public List<InvalidConditionException> faults() {
            return members.stream().flatMap(member -> member.faults().stream()).toList();
        }

        @Override
        public Reason run(@Nullable Facts composite) {
            if (type == null) {
                return Junction.all(runUntil(false, members, composite));
            }
            var kind = type == ConditionalOnAny.class ? Junction.Kind.ANY : Junction.Kind.NONE;
            return Junction.of(type, kind, runUntil(true, members, composite));
        }

        @Override
        public Evidence evidence() {
            return highestEvidence(members);
        }

        @Override
        public boolean needsBeans() {
            return members.stream().anyMatch(ConditionNode::needsBeans);
        }
    }
}
