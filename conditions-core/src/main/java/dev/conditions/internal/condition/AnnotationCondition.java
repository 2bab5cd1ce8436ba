package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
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
public abstract class AnnotationCondition extends SpringBootCondition implements ValidatingCondition {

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
        var facts = new Facts(context, element, annotationType);
        Reason reason = decide(facts);
        if (!facts.guesses().isEmpty()) {
            Guesses.watch(this, facts, reason.holds());
        }
        return new Verdict(reason);
    }

    /** Decides a member of a composite, which takes over its guesses: only the composite's verdict matters. */
    public Reason decideFor(Facts composite, AnnotatedTypeMetadata member) {
        var facts = new Facts(composite.context(), member, annotationType);
        Reason reason = decide(facts);
        composite.guesses().addAll(facts.guesses());
        return reason;
    }

    private Reason decide(Facts facts) {
        try {
            List<Spec> specs = new ArrayList<>(2);
            for (MergedAnnotation<?> annotation : requiredUses(facts)) {
                specs.add(parse(new Attributes(annotation, facts)));
            }
            List<Reason> reasons = new ArrayList<>(specs.size());
            for (Spec spec : specs) {
                reasons.add(spec.evaluate(facts));
            }
            return Junction.all(reasons);
        } catch (InvalidConditionException invalid) {
            throw invalid.at(annotationType, AnnotatedElements.nameOf(facts.element()));
        }
    }

    private List<? extends MergedAnnotation<?>> requiredUses(Facts facts) {
        List<? extends MergedAnnotation<?>> uses = uses(facts.context(), facts.element());
        if (uses.isEmpty()) {
            throw emptyList();
        }
        return uses;
    }

    @Override
    public List<InvalidConditionException> validate(ConditionContext context, AnnotatedTypeMetadata element) {
        Facts facts = new Facts(context, element, annotationType).forValidation();
        List<InvalidConditionException> faults = new ArrayList<>(0);
        faults.addAll(ValidatingCondition.faultsOf(() -> {
            for (MergedAnnotation<?> use : requiredUses(facts)) {
                faults.addAll(ValidatingCondition.faultsOf(
                        () -> parse(new Attributes(use, facts)).nestedFaults()));
            }
            return List.of();
        }));
        return faults.stream().map(fault -> fault.at(annotationType, "it")).toList();
    }
}
