package dev.conditions.internal.catalog;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.foreign.BootProperties;
import dev.conditions.internal.foreign.ForeignConditions;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.BeansException;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** Says why a candidate is a bean or not. It runs only conditions that are known to be harmless. */
final class Reasons {

    private final StandaloneContext context;

    private final Map<String, ConditionEvaluationReport.ConditionAndOutcomes> recorded;

    private final List<String> exclusions;

    private final SecretValues secrets;

    Reasons(StandaloneContext context, ConditionEvaluationReport report) {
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

        List<Verdict> first;
        if (enclosing != null && !enclosing.registered() && (refusals.isEmpty() || element instanceof MethodMetadata)) {
            first = Stream.concat(through(enclosing, " was skipped: "), refusals.stream())
                    .toList();
        } else {
            first = refusals.isEmpty() ? List.of(Verdict.worded(false, byElimination(candidate, element))) : refusals;
        }
        return Stream.concat(first.stream(), unaskedRefusals(candidate, element))
                .toList();
    }

    /** Spring stops at the first no, but whoever wants the bean must satisfy the other conditions too. */
    private Stream<Verdict> unaskedRefusals(Candidate candidate, AnnotatedTypeMetadata element) {
        if (candidate.isSprings()) {
            return Stream.empty();
        }
        return unrecorded(candidate, element)
                .filter(name -> !isSilent(name))
                .flatMap(name -> askIfHarmless(name, element))
                .filter(verdict -> !verdict.isMatch());
    }

    private Stream<Verdict> askIfHarmless(String conditionClass, AnnotatedTypeMetadata element) {
        try {
            Condition condition = AnnotatedElements.newCondition(conditionClass, context.getClassLoader());
            if (!ForeignConditions.evidence(condition, context, element).isRepeatable()) {
                return Stream.empty();
            }
            Verdict verdict = ForeignConditions.ask(condition, context, element);
            return Stream.of(ForeignConditions.isOnProperty(condition) ? word(condition, verdict, element) : verdict);
        } catch (InvalidConditionException | IllegalArgumentException | BeansException undecidable) {
            // Spring never asked it, so it is not why the candidate was skipped.
            return Stream.empty();
        }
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
                .flatMap(name -> askIfHarmless(name, element))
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
        if (ForeignConditions.evidence(condition, context, element).isRepeatable()) {
            return verdict;
        }
        String message = Candidate.isSprings(condition.getClass().getName())
                ? verdict.getMessage()
                : secrets.mask(verdict.getMessage());
        return Verdict.worded(verdict.isMatch(), outcome instanceof Verdict ? message : message + values(verdict))
                .with(Leads.merge(List.of(verdict)));
    }

    /** An expression and a nested condition do not say what they found. */
    private String values(Verdict verdict) {
        var properties = new PropertyReader(context.environment(), ContextState.of(context.beanFactory()));
        try {
            return verdict.leads().properties().stream()
                    .distinct()
                    .map(key -> "; " + Texts.escape(key) + " is "
                            + properties
                                    .find(PropertyName.lenient(key), any -> true)
                                    .describe())
                    .collect(Collectors.joining());
        } catch (InvalidConditionException circular) {
            return "; " + circular.description();
        }
    }

    private String byElimination(Candidate candidate, AnnotatedTypeMetadata element) {
        if (exclusions.contains(candidate.source())) {
            return "this auto-configuration is excluded";
        }
        List<String> suspects = silentConditions(candidate, element);
        boolean nameTaken = context.beanFactory().containsBeanDefinition(candidate.name());
        if (!suspects.isEmpty()) {
            return Texts.oneOrList("one of", suspects, name -> "condition " + name) + " said no"
                    + (nameTaken ? ", or another definition took its name" : "");
        }
        return nameTaken
                ? "no condition said no, but another definition has its name"
                : "no condition is known to have said no; it was filtered out, removed or never reached";
    }

    /** The conditions that record nothing in Boot's report. */
    private List<String> silentConditions(Candidate candidate, AnnotatedTypeMetadata element) {
        return unrecorded(candidate, element)
                .filter(this::isSilent)
                .map(Candidate::shortName)
                .toList();
    }

    private Stream<String> unrecorded(Candidate candidate, AnnotatedTypeMetadata element) {
        Set<String> spoke = outcomes(candidate)
                .map(entry -> entry.getCondition().getClass().getName())
                .collect(Collectors.toSet());
        return AnnotatedElements.conditionClassNames(element).stream()
                .filter(name -> !spoke.contains(name) && !ForeignConditions.isOnProfile(name));
    }

    private boolean isSilent(String conditionClass) {
        if (!ClassUtils.isPresent(conditionClass, context.getClassLoader())) {
            return true;
        }
        Class<?> type = ClassUtils.resolveClassName(conditionClass, context.getClassLoader());
        return !SpringBootCondition.class.isAssignableFrom(type) && !AuxiliaryCondition.class.isAssignableFrom(type);
    }
}
