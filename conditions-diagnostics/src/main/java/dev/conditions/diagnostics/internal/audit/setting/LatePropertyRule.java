package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.ConditionClasses;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.support.ResourcePropertySource;
import org.springframework.core.type.AnnotationMetadata;

/** A verdict that a property source, which arrived after it and before any bean, would have changed. */
public final class LatePropertyRule implements Check {

    public static final String ID = "late-property";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        List<PropertySource<?>> late = wiring.startup().lateSources();
        if (late.isEmpty()) {
            return;
        }
        // A library's auto-configurations are read after every @PropertySource of the application.
        Stream<Owner> owners = late.stream().allMatch(ResourcePropertySource.class::isInstance)
                ? Stream.of(Owner.APPLICATION)
                : Stream.of(Owner.APPLICATION, Owner.LIBRARY);
        PropertyOverride inTime = PropertyOverride.only(wiring.startup().sources());
        for (Candidate candidate :
                owners.flatMap(owner -> wiring.decided(owner).stream()).toList()) {
            List<ResolvedProperty> values = wiring.recorded(candidate).stream()
                    .flatMap(reason -> reason.keys().stream())
                    .map(wiring::property)
                    .toList();
            Optional<ResolvedProperty> arrived = values.stream()
                    .filter(value -> value.propertySource() != null && late.contains(value.propertySource()))
                    .findFirst();
            boolean random = values.stream()
                    .flatMap(value -> value.placeholderKeys().stream())
                    .anyMatch(key -> key.startsWith("random."));
            if (arrived.isPresent()
                    && !random
                    && Consequences.mayChangeVerdict(wiring, candidate, inTime)
                    && Consequences.wouldChangeVerdict(wiring, candidate, inTime)) {
                ResolvedProperty value = arrived.get();
                findings.add(finding(candidate, value));
            }
        }
        for (String key : ConditionClasses.of(wiring).keys()) {
            ResolvedProperty value = wiring.property(key);
            PropertySource<?> source = value.propertySource();
            if (source != null && late.contains(source) && !isReadBeforeTheScan(source, wiring)) {
                // Spring asks about a method, and again about a class that has passed, only when all files are read.
                ConditionClasses.of(wiring).usersOf(key).stream()
                        .filter(user -> !user.registered()
                                && user.element() instanceof AnnotationMetadata
                                && wiring.status(user).state() == CandidateStatus.State.REFUSED)
                        .forEach(user -> findings.add(finding(user, value)));
            }
        }
    }

    private static boolean isReadBeforeTheScan(PropertySource<?> source, Wiring wiring) {
        return wiring.application().sources().stream()
                .map(wiring.classPath()::type)
                .filter(Objects::nonNull)
                .flatMap(type ->
                        AnnotatedElements.strings(
                                type, org.springframework.context.annotation.PropertySource.class, "value")
                                .stream())
                .anyMatch(location -> source.getName().contains(location.replaceFirst(".*[:/}]", "")));
    }

    private static Diagnostic finding(Candidate candidate, ResolvedProperty value) {
        String from = value.propertySource() instanceof ResourcePropertySource ? ", from a @PropertySource" : "";
        return Diagnostic.onVerdict(
                        ID,
                        candidate,
                        " before ",
                        value.name(),
                        " arrived",
                        value.origin().inParentheses(),
                        from)
                .at(value)
                .fix(
                        "Set the property in application.properties, or in a file that spring.config.import names: those are read before any condition.");
    }
}
