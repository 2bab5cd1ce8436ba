package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.conditions.BootExpression;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.ConditionalOnNone;
import dev.conditions.logic.When;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A {@link ConditionalOnExpression} that took an unresolved placeholder for a value, or that creates a bean too early. */
public final class UnsafeExpressionRule implements Check {

    private static final String ID = "unsafe-expression";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate candidate : wiring.decided(Owner.APPLICATION)) {

            if (wiring.recorded(candidate, PropertyReason.class).anyMatch(UnsafeExpressionRule::readsMissingValue)) {
                expressionsOn(candidate)
                        .flatMap(expression -> wiring.configuration().decidingUnresolvedValues(expression).stream())
                        .findFirst()
                        .ifPresent(value -> findings.add(ofUnresolvedValue(candidate, value)));
            }
            if (wiring.recorded(candidate, OpaqueReason.class)
                    .anyMatch(UnsafeExpressionRule::doesMoreThanTestProperties)) {
                expressionsOn(candidate)
                        .flatMap(expression -> expression.beanNames().stream())
                        .flatMap(name -> wiring.beans().named(name).stream())
                        .filter(Candidate::isOwn)
                        .distinct()
                        .forEach(bean -> findings.add(createdEarly(candidate, bean)));
            }
        }
    }

    private static boolean readsMissingValue(PropertyReason property) {
        return property.annotation() == ConditionalOnExpression.class
                && property.values().stream().anyMatch(ResolvedProperty::isMissing);
    }

    private static boolean doesMoreThanTestProperties(OpaqueReason opaque) {
        return opaque.condition().equals(SpringConditions.ON_EXPRESSION.getName());
    }

    /** Its own, and those of its composites' members. */
    private static Stream<BootExpression> expressionsOn(Candidate candidate) {
        AnnotatedTypeMetadata element = Objects.requireNonNull(candidate.element());
        Stream<BootExpression> members = Stream.of(ConditionalOnAny.class, ConditionalOnNone.class)
                .flatMap(type -> AnnotatedElements.findAll(element, type).stream())
                .flatMap(composite -> Arrays.stream(composite.getAnnotationArray(MergedAnnotation.VALUE, When.class)))
                .flatMap(when -> Arrays.stream(when.getAnnotationArray("expression", ConditionalOnExpression.class)))
                .map(member -> new BootExpression(member.getString(MergedAnnotation.VALUE)));
        return Stream.concat(Stream.of(BootExpression.on(element)), members);
    }

    private static Diagnostic ofUnresolvedValue(Candidate candidate, ResolvedProperty value) {
        String words = ", so its @ConditionalOnExpression took the placeholder itself for the value";
        String presence = value.words().presence();
        return Diagnostic.finding(ID, candidate.source(), value.name(), " is ", presence, words)
                .at(value)
                .because("An empty value would have given the other verdict")
                .fix("use @ConditionalOnPropertyExpression, or give the placeholder an empty default");
    }

    private static Diagnostic createdEarly(Candidate candidate, Candidate bean) {
        String words = "Its @ConditionalOnExpression names the bean " + bean.name()
                + ", which is then created before anything binds or injects it";
        return Diagnostic.finding(ID, candidate.source(), words)
                .relatedTo(bean.source())
                .fix("test the properties themselves, with @ConditionalOnPropertyExpression");
    }
}
