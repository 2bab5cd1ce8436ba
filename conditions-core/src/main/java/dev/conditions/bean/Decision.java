package dev.conditions.bean;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.ResolvableType;

/** Puts the waiting elements' wants to the {@link Solver}, and records each verdict in Boot's report. */
final class Decision {

    private final ConfigurableListableBeanFactory beanFactory;

    private final List<Candidate> candidates;

    private final Providers providers;

    private final Solver<Candidate> solver;

    Decision(ConfigurableListableBeanFactory beanFactory, List<Candidate> candidates) {
        this.beanFactory = beanFactory;
        this.candidates = candidates;
        this.providers = new Providers(beanFactory, candidates);
        this.solver = new Solver<>(candidates);
    }

    /** The elements to keep, in the order in which Spring met them. */
    List<Candidate> keep() {
        candidates.forEach(this::addRules);
        List<Candidate> undecided = solver.solve();
        if (!undecided.isEmpty()) {
            throw noSingleAnswer(undecided);
        }
        ConditionEvaluationReport report = ConditionEvaluationReport.get(beanFactory);
        var condition = new OnEventualBeanCondition();
        for (Candidate candidate : candidates) {
            if (candidate.enclosing() == null || solver.isKept(candidate.enclosing())) {
                Verdict verdict = candidate.wants().stream()
                        .map(want -> verdict(want, candidate))
                        .reduce(Verdict::and)
                        .orElseThrow();
                report.recordConditionEvaluation(candidate.source(), condition, verdict);
            }
        }
        return candidates.stream().filter(solver::isKept).toList();
    }

    private void addRules(Candidate candidate) {
        if (candidate.enclosing() != null) {
            solver.needsOneOf(candidate, List.of(candidate.enclosing()));
        }
        for (Want want : candidate.wants()) {
            if (!providers.certain(want).isEmpty()) {
                if (!want.exist()) {
                    solver.drop(candidate);
                }
                continue;
            }
            List<Candidate> others = providers.offers(want, candidate).stream()
                    .map(Providers.Offer::candidate)
                    .toList();
            if (want.exist()) {
                solver.needsOneOf(candidate, others);
            } else {
                solver.needsNoneOf(candidate, others);
            }
        }
    }

    private Verdict verdict(Want want, Candidate candidate) {
        SortedSet<String> found = new TreeSet<>(providers.certain(want));
        SortedSet<String> dropped = new TreeSet<>();
        for (Providers.Offer offer : providers.offers(want, candidate)) {
            (solver.isKept(offer.candidate()) ? found : dropped).add(offer.beanName());
        }
        String none = ResolvableType.NONE.equals(want.type())
                ? "that class is not on the class path"
                : "there is none"
                        + (dropped.isEmpty()
                                ? ""
                                : ", as " + Texts.list(dropped, Texts::escape) + " did not match either");
        return Verdict.of(
                        found.isEmpty() != want.exist(),
                        (want.exist() ? "a bean " : "no bean ") + want.shown(),
                        found.isEmpty() ? none : "found " + Texts.list(found, Texts::escape))
                .with(want.exist() ? Leads.beans(List.of(want.subject())) : Leads.NONE)
                .by(ConditionalOnEventualBean.class);
    }

    /** Fallbacks are named first: one is in every such set, and the rest may merely wait for them. */
    private static InvalidConditionException noSingleAnswer(List<Candidate> undecided) {
        List<Candidate> sorted = undecided.stream()
                .sorted(Comparator.comparing((Candidate candidate) ->
                                candidate.wants().stream().allMatch(Want::exist))
                        .thenComparing(Candidate::source))
                .toList();
        return sorted.get(0)
                .invalid(
                        "there is no single answer for " + Texts.list(sorted, Candidate::label)
                                + ", as keeping one would drop another",
                        "Keep one fallback for a type, or give the others a condition that tells them apart.");
    }
}
