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
import java.util.Optional;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.support.ResourcePropertySource;
import org.springframework.core.type.AnnotationMetadata;

/** A verdict that a property source, which arrived after it and before any bean, would have changed. */
public final class LatePropertyRule implements Check {

    private static final String ADVICE =
            "Set the property in application.properties, or in a file that spring.config.import names: those are read before any condition.";

    public static final String ID = "late-property";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        List<PropertySource<?>> late = wiring.startup().lateSources();
        if (late.isEmpty()) {
            return;
        }
        // A library's auto-configurations are read after every @PropertySource of the application.
        boolean ownOnly = late.stream().allMatch(ResourcePropertySource.class::isInstance);
        PropertyOverride inTime = PropertyOverride.only(wiring.startup().sources());
        for (Candidate candidate :
                ownOnly ? wiring.decided(Owner.APPLICATION) : wiring.decided().toList()) {
            List<ResolvedProperty> values = wiring.recordedOnSettings(candidate).stream()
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
                findings.add(finding(candidate, arrived.get()));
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
        var declaration = org.springframework.context.annotation.PropertySource.class;
        return wiring.classPath()
                .types(wiring.application().sources())
                .flatMap(type -> AnnotatedElements.strings(type, declaration, "value").stream())
                .anyMatch(location -> source.getName().contains(location.replaceFirst(".*[:/}]", "")));
    }

    private static Diagnostic finding(Candidate candidate, ResolvedProperty value) {
        String from = value.propertySource() instanceof ResourcePropertySource ? ", from a @PropertySource" : "";
        String words = " before " + value.name() + " arrived" + value.origin().inParentheses() + from;
        return Diagnostic.onVerdict(ID, candidate, words).at(value).fix(ADVICE);
    }
}
