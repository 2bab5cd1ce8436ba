package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.ResolvableType;

/** Puts the waiting elements' wants to the {@link Solver}, and records each verdict in Boot's report. */
final class EventualVerdicts {

    private final ConfigurableListableBeanFactory beanFactory;
    private final List<DeferredElement> elements;
    private final Providers providers;
    private final Solver<DeferredElement> solver;

    EventualVerdicts(ConfigurableListableBeanFactory beanFactory, List<DeferredElement> elements) {
        this.beanFactory = beanFactory;
        this.elements = elements;
        this.providers = new Providers(beanFactory, elements);
        this.solver = new Solver<>(elements);
    }

    /** The elements to keep, in the order in which Spring met them. */
    List<DeferredElement> keep() {
        elements.forEach(this::addRules);
        List<DeferredElement> undecided = solver.solve();
        if (!undecided.isEmpty()) {
            throw noSingleAnswer(undecided);
        }
        ConditionEvaluationReport report = ConditionEvaluationReport.get(beanFactory);
        var condition = new OnEventualBeanCondition();
        for (DeferredElement pending : elements) {
            if (pending.enclosing == null || solver.isKept(pending.enclosing)) {
                var verdict = new Verdict(Junction.all(pending.wants.stream()
                        .map(want -> reason(want, pending))
                        .toList()));
                report.recordConditionEvaluation(pending.source(), condition, verdict);
            }
        }
        return elements.stream().filter(solver::isKept).toList();
    }

    private void addRules(DeferredElement pending) {
        if (pending.enclosing != null) {
            solver.needsOneOf(pending, List.of(pending.enclosing));
        }
        for (WantedBean want : pending.wants) {
            if (!providers.certain(want).isEmpty()) {
                if (!want.exist()) {
                    solver.drop(pending);
                }
                continue;
            }
            List<DeferredElement> others = providers.offers(want, pending).stream()
                    .map(Providers.Offer::pending)
                    .toList();
            if (want.exist()) {
                solver.needsOneOf(pending, others);
            } else {
                solver.needsNoneOf(pending, others);
            }
        }
    }

    private Reason reason(WantedBean want, DeferredElement pending) {
        SortedSet<String> found = new TreeSet<>(providers.certain(want));
        SortedSet<String> dropped = new TreeSet<>();
        for (Providers.Offer offer : providers.offers(want, pending)) {
            (solver.isKept(offer.pending()) ? found : dropped).add(offer.beanName());
        }
        String note = ResolvableType.NONE.equals(want.type())
                ? ", as that class is not on the class path"
                : dropped.isEmpty() ? "" : ", as " + Texts.list(dropped, Texts::escape) + " did not match either";
        var query = new BeanQuery(
                want.type() != null ? BeanQuery.By.TYPE : BeanQuery.By.NAME, want.subject(), want.shown());
        BeanReason.Demand demand = want.exist() ? BeanReason.Demand.SOME : BeanReason.Demand.NONE;
        return new BeanReason(
                ConditionalOnEventualBean.class,
                found.isEmpty() != want.exist(),
                demand,
                query,
                List.copyOf(found),
                note);
    }

    /** Fallbacks are named first: one is in every such set, and the rest may merely wait for them. */
    private static InvalidConditionException noSingleAnswer(List<DeferredElement> undecided) {
        List<DeferredElement> sorted = undecided.stream()
                .sorted(Comparator.comparing((DeferredElement pending) ->
                                pending.wants.stream().allMatch(WantedBean::exist))
                        .thenComparing(DeferredElement::source))
                .toList();
        return sorted.get(0)
                .invalid(
                        "there is no single answer for " + Texts.list(sorted, DeferredElement::label)
                                + ", as keeping one would drop another",
                        "Keep one fallback for a type, or give the others a condition that tells them apart.");
    }
}
