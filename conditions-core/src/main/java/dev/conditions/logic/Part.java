package dev.conditions.logic;

import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.foreign.ForeignConditions;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A node of a composite, ready to run. */
sealed interface Part {

    Verdict run();

    Evidence evidence();

    boolean needsBeans();

    static Evidence highestEvidence(List<Part> checks) {
        return checks.stream()
                .map(Part::evidence)
                .max(Comparator.naturalOrder())
                .orElse(Evidence.CONFIGURATION);
    }

    /** Runs the checks, cheapest first, up to and including the first whose verdict is {@code decisive}. */
    private static List<Verdict> runUntil(boolean decisive, List<Part> checks) {
        List<Part> ordered = new ArrayList<>(checks);
        ordered.sort(Comparator.comparing(Part::evidence));
        List<Verdict> verdicts = new ArrayList<>();
        for (Part check : ordered) {
            Verdict verdict = check.run();
            verdicts.add(verdict);
            if (verdict.isMatch() == decisive) {
                break;
            }
        }
        return verdicts;
    }

    /** One condition, with the element as that condition must see it. */
    record Single(Condition condition, ConditionContext context, AnnotatedTypeMetadata element, Evidence evidence)
            implements Part {

        @Override
        public Verdict run() {
            return ForeignConditions.ask(condition, context, element);
        }

        @Override
        public boolean needsBeans() {
            return evidence == Evidence.BEANS;
        }
    }

    /** A {@link When}. */
    record Member(List<Part> parts) implements Part {

        @Override
        public Verdict run() {
            List<Verdict> verdicts = runUntil(false, parts);
            if (verdicts.size() == 1) {
                return verdicts.get(0);
            }
            String reasons = verdicts.stream().map(Verdict::getMessage).collect(Collectors.joining("; and "));
            return Verdict.worded(verdicts.get(verdicts.size() - 1).isMatch(), reasons)
                    .with(Leads.merge(verdicts));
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
        public Verdict run() {
            List<Verdict> verdicts = runUntil(true, members);
            boolean any = type == ConditionalOnAny.class;
            var found = new StringJoiner(", ");
            for (Verdict verdict : verdicts) {
                found.add((verdict.isMatch() ? "matched (" : "did not match (") + verdict.getMessage() + ")");
            }
            Leads leads = Leads.merge(verdicts);
            return Verdict.of(
                            verdicts.get(verdicts.size() - 1).isMatch() == any,
                            any ? "a member to match" : "no member to match",
                            found.toString())
                    // What would make a member match is no way to satisfy a negation.
                    .with(any ? leads : Leads.properties(leads.properties(), null))
                    .by(type);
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
