package dev.conditions.internal.catalog;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.GivenContext;
import dev.conditions.internal.foreign.BootProperties;
import dev.conditions.internal.foreign.ForeignConditions;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** Says why a candidate is a bean or not. It runs no condition again, other than {@code @Profile}'s. */
final class Reasons {

    private final GivenContext context;

    private final Map<String, ConditionEvaluationReport.ConditionAndOutcomes> recorded;

    private final List<String> exclusions;

    private final SecretValues secrets;

    Reasons(GivenContext context, ConditionEvaluationReport report) {
        this.context = context;
        this.recorded = report.getConditionAndOutcomesBySource();
        this.exclusions = report.getExclusions();
        this.secrets = new SecretValues(context.environment());
    }

    /** For a bean, all that matched; for a skipped candidate, what did not. */
    List<Verdict> of(Candidate candidate) {
        AnnotatedTypeMetadata element = candidate.element();
        if (element == null) {
            return List.of();
        }
        Candidate enclosing = candidate.enclosing();
        if (candidate.registered()) {
            List<Verdict> verdicts = known(candidate, element, true);
            silentConditions(candidate, element)
                    .forEach(name -> verdicts.add(Verdict.worded(true, "condition " + name + " said yes")));
            return enclosing == null
                    ? verdicts
                    : Stream.concat(verdicts.stream(), through(enclosing, " matched: "))
                            .toList();
        }
        List<Verdict> refusals = known(candidate, element, false);
        boolean enclosingSkipped = enclosing != null && !enclosing.registered();
        if (enclosing != null && enclosingSkipped && (refusals.isEmpty() || element instanceof MethodMetadata)) {
            return through(enclosing, " was skipped: ").toList();
        }
        return refusals.isEmpty() ? List.of(Verdict.worded(false, byElimination(candidate, element))) : refusals;
    }

    private Stream<Verdict> through(Candidate enclosing, String verb) {
        return of(enclosing).stream()
                .map(verdict -> Verdict.worded(
                                verdict.isMatch(),
                                Candidate.shortName(enclosing.source()) + verb + verdict.getMessage())
                        .with(Leads.merge(List.of(verdict))));
    }

    private List<Verdict> known(Candidate candidate, AnnotatedTypeMetadata element, boolean match) {
        List<String> declared = AnnotatedElements.conditionClassNames(element);
        List<Verdict> verdicts = new ArrayList<>();
        outcomes(candidate)
                // Boot adds an outcome of its own to each class that is nested in a skipped one.
                .filter(entry -> entry.getOutcome().isMatch() == match
                        && !entry.getCondition()
                                .getClass()
                                .getName()
                                .startsWith(ConditionEvaluationReport.class.getName()))
                .forEach(entry -> verdicts.add(word(entry.getCondition(), entry.getOutcome(), element)));
        declared.stream()
                .filter(ForeignConditions::isOnProfile)
                .map(name -> ForeignConditions.ask(
                        AnnotatedElements.newCondition(name, context.getClassLoader()), context, element))
                .filter(verdict -> verdict.isMatch() == match)
                .forEach(verdicts::add);
        return verdicts;
    }

    private Stream<ConditionEvaluationReport.ConditionAndOutcome> outcomes(Candidate candidate) {
        ConditionEvaluationReport.ConditionAndOutcomes outcomes = recorded.get(candidate.source());
        return outcomes != null ? outcomes.stream() : Stream.empty();
    }

    private Verdict word(Condition condition, ConditionOutcome outcome, AnnotatedTypeMetadata element) {
        if (ForeignConditions.isOnProperty(condition)) {
            return BootProperties.on(element, context).explain(outcome);
        }
        Verdict verdict = ForeignConditions.adopt(condition, outcome, context, element);
        if (Candidate.isSprings(condition.getClass().getName())
                || ForeignConditions.evidence(condition, context, element).isRepeatable()) {
            return verdict;
        }
        return Verdict.worded(verdict.isMatch(), secrets.mask(verdict.getMessage()))
                .with(Leads.merge(List.of(verdict)));
    }

    private String byElimination(Candidate candidate, AnnotatedTypeMetadata element) {
        if (exclusions.contains(candidate.source())) {
            return "this auto-configuration is excluded";
        }
        List<String> suspects = silentConditions(candidate, element);
        if (!suspects.isEmpty()) {
            return Texts.oneOrList("one of", suspects, name -> "condition " + name) + " said no";
        }
        return context.beanFactory().containsBeanDefinition(candidate.name())
                ? "no condition said no, but another definition has its name"
                : "no condition is known to have said no; it was filtered out, removed or never reached";
    }

    /** The conditions that record nothing in Boot's report. */
    private List<String> silentConditions(Candidate candidate, AnnotatedTypeMetadata element) {
        Set<String> spoke = outcomes(candidate)
                .map(entry -> entry.getCondition().getClass().getName())
                .collect(Collectors.toSet());
        return AnnotatedElements.conditionClassNames(element).stream()
                .filter(name -> !spoke.contains(name) && !ForeignConditions.isOnProfile(name) && isSilent(name))
                .map(Candidate::shortName)
                .toList();
    }

    private boolean isSilent(String conditionClass) {
        if (!ClassUtils.isPresent(conditionClass, context.getClassLoader())) {
            return true;
        }
        Class<?> type = ClassUtils.resolveClassName(conditionClass, context.getClassLoader());
        return !SpringBootCondition.class.isAssignableFrom(type) && !AuxiliaryCondition.class.isAssignableFrom(type);
    }
}
