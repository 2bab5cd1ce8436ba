package dev.conditions.logic;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.OptionalClasses;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Decides a composite in the earliest phase in which all of its members can answer. */
abstract class CompositeCondition extends AnnotationCondition {

    private boolean parsing;

    CompositeCondition(Class<? extends Annotation> annotationType) {
        super(annotationType);
    }

    @Override
    public Verdict getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata element) {
        parsing = ParsePhaseMarker.consume(ContextState.of(context.getBeanFactory()), element);
        return super.getMatchOutcome(context, element);
    }

    @Override
    public Evidence evidence(ConditionContext context, AnnotatedTypeMetadata element) {
        // Parsing would create the hand-written conditions, which whoever asks this must not do.
        boolean handWritten = uses(context, element).stream()
                .flatMap(composite -> Arrays.stream(composite.getAnnotationArray(MergedAnnotation.VALUE, When.class)))
                .anyMatch(when -> when.getStringArray("condition").length > 0);
        return handWritten
                ? Evidence.UNKNOWN
                : ConditionNode.highestEvidence(new CompositeParser(new Facts(context, element, annotationType))
                        .composites(annotationType, element));
    }

    @Override
    protected List<? extends MergedAnnotation<?>> uses(ConditionContext context, AnnotatedTypeMetadata element) {
        return new OptionalClasses(context.getClassLoader()).findAll(element, annotationType);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        Facts facts = attributes.facts();
        ConditionNode composite = new CompositeParser(facts).composite(attributes.raw(), facts.element());
        if ((parsing || facts.isValidating()) && composite.needsBeans() && AnnotatedElements.scans(facts.element())) {
            throw new InvalidConditionException(
                    "a member looks at beans, which are registered only after this class's @ComponentScan has run",
                    "Put the condition on the scanned classes, or move the scan to another class.");
        }
        if (parsing && composite.needsBeans()) {
            Phrase later = Phrase.of("it is decided when they are registered");
            return unused -> new Observation(annotationType, true, Phrase.of("to look at beans"), later);
        }
        return new Members(composite);
    }

    private record Members(ConditionNode composite) implements Spec {

        /** Only a composite that may be asked again can tell whether a member's wrong guess changes its verdict. */
        @Override
        public Reason evaluate(Facts facts) {
            return composite.run(composite.evidence().isRepeatable() ? facts : null);
        }

        @Override
        public List<InvalidConditionException> nestedFaults() {
            return composite.faults();
        }
    }
}
