package dev.conditions.internal.condition;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * The base of this library's conditions. It finds each use of the annotation on an element, has all of them validated
 * before any is evaluated, and matches when all do.
 */
public abstract class AnnotationCondition extends SpringBootCondition {

    public final Class<? extends Annotation> annotationType;
    private final Evidence evidence;

    protected AnnotationCondition(Class<? extends Annotation> annotationType) {
        this(annotationType, Evidence.CONFIGURATION);
    }

    protected AnnotationCondition(Class<? extends Annotation> annotationType, Evidence evidence) {
        this.annotationType = annotationType;
        this.evidence = evidence;
    }

    /** Validates one annotation; throws {@link InvalidConditionException} if it is contradictory. */
    protected abstract Spec parse(Attributes attributes);

    /** What the verdict on this element rests on. */
    public Evidence evidence(ConditionContext context, AnnotatedTypeMetadata element) {
        return evidence;
    }

    /** Each use of the annotation on the element. */
    protected List<? extends MergedAnnotation<?>> uses(ConditionContext context, AnnotatedTypeMetadata element) {
        return AnnotatedElements.findAll(element, annotationType);
    }

    /** The error for a container that repeats nothing. */
    public static InvalidConditionException emptyList() {
        return new InvalidConditionException("its List is empty", "Put an annotation in it, or remove it.");
    }

    @Override
    public Verdict getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata element) {

        try {
            var facts = new Facts(context, element, annotationType);
            List<Spec> specs = new ArrayList<>(2);
            for (MergedAnnotation<?> annotation : uses(context, element)) {
                specs.add(parse(new Attributes(annotation, facts)));
            }
            if (specs.isEmpty()) {
                throw emptyList();
            }
            List<Reason> reasons = new ArrayList<>(specs.size());
            for (Spec spec : specs) {
                reasons.add(spec.evaluate(facts));
            }
            return new Verdict(Junction.all(reasons));
        } catch (InvalidConditionException invalid) {
            throw invalid.at(annotationType, AnnotatedElements.nameOf(element));
        }
    }
}
