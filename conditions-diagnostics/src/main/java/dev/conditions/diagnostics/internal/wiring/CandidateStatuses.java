package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.conditions.BeanLookup;
import dev.conditions.diagnostics.internal.conditions.ConditionReader;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.AbstractNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/** Gives each condition on a candidate its reason: the recorded one, else a pure condition's answer, else none. */
final class CandidateStatuses {

    private final Wiring wiring;
    private final StandaloneContext context;
    private final Map<String, ConditionEvaluationReport.ConditionAndOutcomes> outcomes;
    private final CandidatesBySource elements;
    private final PureConditions pure;
    private final Map<Candidate, Map<String, Reason>> recorded = new HashMap<>();
    private final Map<Candidate, Map<String, Reason>> recordedWithoutBeans = new HashMap<>();
    private final Map<Candidate, Map<String, Reason>> completed = new HashMap<>();
    private final Map<Candidate, CandidateStatus> statuses = new HashMap<>();

    CandidateStatuses(Wiring wiring) {
        this.wiring = wiring;
        this.context = wiring.context();
        this.outcomes = wiring.recorder().outcomes;
        this.elements = wiring.bySource();
        this.pure = new PureConditions(context, wiring.classPath());
    }

    /** By the name of the condition's class. Those on beans need the types of all beans, so they are read only on request. */
    Map<String, Reason> recorded(Candidate candidate, boolean withBeans) {
        Map<Candidate, Map<String, Reason>> known = withBeans ? recorded : recordedWithoutBeans;
        return known.computeIfAbsent(candidate, key -> Faults.orElse(Map.of(), () -> readRecorded(key, withBeans)));
    }

    private Map<String, Reason> readRecorded(Candidate candidate, boolean withBeans) {
        AnnotatedTypeMetadata element = candidate.element();
        ConditionEvaluationReport.ConditionAndOutcomes own = outcomes.get(candidate.source());
        if (element == null || own == null || !twins(candidate).isEmpty()) {
            return Map.of();
        }
        // A class is asked when it is parsed and again when it is registered; the last answer counts.
        Map<Class<?>, ConditionOutcome> last = new LinkedHashMap<>();
        List<String> declared = AnnotatedElements.conditionClassNames(element);
        for (ConditionEvaluationReport.ConditionAndOutcome entry : own) {
            if (declared.contains(entry.getCondition().getClass().getName())
                    && (withBeans || !SpringConditions.ON_BEAN.isInstance(entry.getCondition()))
                    && (entry.getOutcome().isMatch() || !candidate.registered())) {
                last.put(entry.getCondition().getClass(), entry.getOutcome());
            }
        }
        Map<String, Reason> reasons = new LinkedHashMap<>();
        BeanLookup beans =
                withBeans || candidate.isOwn() ? beansFor(candidate) : BeanLookup.in(new DefaultListableBeanFactory());
        last.forEach((condition, outcome) -> reasons.put(
                condition.getName(),
                AbstractNestedCondition.class.isAssignableFrom(condition)
                                && pure.ask(condition, element, context, beans) instanceof Junction now
                        ? new Junction(null, outcome.isMatch(), now.kind(), now.members())
                        : new ConditionReader(context, element, beans).read(condition, outcome)));
        return reasons;
    }

    /** The skipped overloads of a skipped method, whose verdicts the report mixes up. */
    private List<Candidate> twins(Candidate candidate) {
        return elements.of(candidate.source()).stream()
                .filter(other -> !candidate.registered() && !other.equals(candidate))
                .toList();
    }

    /** Spring stops at the first no, but whoever wants the bean must satisfy the other conditions too. */
    private Map<String, Reason> completed(Candidate candidate) {
        AnnotatedTypeMetadata element = candidate.element();
        if (element == null) {
            return Map.of();
        }
        return completed.computeIfAbsent(candidate, key -> {
            Map<String, Reason> reasons = new LinkedHashMap<>(recorded(candidate, true));
            for (String name : Faults.orElse(List.<String>of(), () -> AnnotatedElements.conditionClassNames(element))) {
                Class<?> condition = load(name);
                if (!reasons.containsKey(name) && !AuxiliaryCondition.class.isAssignableFrom(condition)) {
                    Reason asked = pure.ask(condition, element, context, beansFor(candidate));
                    var answer = candidate.registered() ? OpaqueReason.Answer.YES : OpaqueReason.Answer.NOT_ASKED;
                    boolean fits = asked != null && (asked.holds() || !candidate.registered());
                    reasons.put(name, fits ? asked : new OpaqueReason(name, answer));
                }
            }
            return reasons;
        });
    }

    CandidateStatus of(Candidate candidate) {
        CandidateStatus known = statuses.get(candidate);
        if (known == null) {
            Map<String, Reason> reasons = completed(candidate);
            CandidateStatus.State state = state(candidate, reasons);
            known = new CandidateStatus(state, List.copyOf(reasons.values()));
            statuses.put(candidate, known);
        }
        return known;
    }

    private CandidateStatus.State state(Candidate candidate, Map<String, Reason> reasons) {
        if (candidate.registered()) {
            return CandidateStatus.State.REGISTERED;
        }
        if (wiring.startup().exclusions().contains(candidate.source())) {
            return CandidateStatus.State.EXCLUDED;
        }
        Candidate enclosing = wiring.enclosing(candidate);
        if (enclosing != null && !enclosing.registered()) {
            return CandidateStatus.State.ENCLOSED;
        }
        Reason profile = reasons.get(SpringConditions.ON_PROFILE.getName());
        if (refuses(recorded(candidate, true)) || (profile != null && !profile.holds())) {
            return CandidateStatus.State.REFUSED;
        }
        boolean twinRefused = twins(candidate).stream().anyMatch(twin -> refuses(completed(twin)));
        boolean nameTaken = !wiring.beans().named(candidate.name()).isEmpty();
        if (blameSilentConditions(reasons, twinRefused || nameTaken) || refuses(reasons)) {
            return CandidateStatus.State.REFUSED;
        }
        return twinRefused
                ? CandidateStatus.State.TWIN_REFUSED
                : nameTaken ? CandidateStatus.State.REPLACED : CandidateStatus.State.UNREACHED;
    }

    /** A plain {@link Condition} records nothing, so it is named when nothing else said no. */
    private boolean blameSilentConditions(Map<String, Reason> reasons, boolean otherSuspects) {
        List<String> silent = reasons.entrySet().stream()
                .filter(entry -> entry.getValue() instanceof OpaqueReason
                        && !SpringBootCondition.class.isAssignableFrom(load(entry.getKey())))
                .map(Map.Entry::getKey)
                .toList();
        var answer = silent.size() > 1 || otherSuspects ? OpaqueReason.Answer.PERHAPS_NO : OpaqueReason.Answer.NO;
        silent.forEach(name -> reasons.put(name, new OpaqueReason(name, answer)));
        return !silent.isEmpty();
    }

    private static boolean refuses(Map<String, Reason> reasons) {
        return reasons.values().stream().anyMatch(reason -> !reason.holds());
    }

    List<Reason> reasonsWith(Candidate candidate, StandaloneContext overridden) {
        List<Reason> reasons = new ArrayList<>();
        for (Candidate member : wiring.lineage(candidate)) {
            // Deciding it names the conditions that can only be known by elimination.
            of(member);
            reasons.addAll(askAgain(member, completed(member), overridden));
        }
        return reasons;
    }

    List<Reason> askAgain(Candidate candidate, Map<String, Reason> known, StandaloneContext overridden) {
        AnnotatedTypeMetadata element = candidate.element();
        List<Reason> reasons = new ArrayList<>();
        known.forEach((name, earlier) -> {
            Class<?> condition = load(name);
            // No property changes which beans there are, and Boot's own verdict on them is the exact one.
            Reason asked = element == null || condition == SpringConditions.ON_BEAN
                    ? null
                    : pure.ask(condition, element, overridden, beansFor(candidate));
            reasons.add(
                    asked != null && (earlier.holds() || asked.leaves().noneMatch(CandidateStatuses::isUnknown))
                            ? asked
                            : earlier);
        });
        return reasons;
    }

    private static boolean isUnknown(Reason leaf) {
        return leaf instanceof OpaqueReason opaque && opaque.answer() == OpaqueReason.Answer.NOT_ASKED;
    }

    private BeanLookup beansFor(Candidate candidate) {
        return new DeclaredBeans(wiring, candidate.source());
    }

    private Class<?> load(String conditionClass) {
        return Faults.<Class<?>>orElse(
                Object.class, () -> ClassUtils.forName(conditionClass, context.getClassLoader()));
    }
}
