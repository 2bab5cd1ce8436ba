package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.support.ResourcePropertySource;

/** A verdict that a property source, which arrived after it and before any bean, would have changed. */
public final class LatePropertyRule implements Check {

    public static final String ID = "late-property";

    LatePropertyRule() {}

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
        Supposition inTime = Supposition.only(wiring.startup().sources());
        for (Candidate candidate :
                owners.flatMap(owner -> wiring.decided(owner).stream()).toList()) {
            List<Value> values = wiring.recorded(candidate).stream()
                    .flatMap(reason -> reason.keys().stream())
                    .map(wiring::property)
                    .toList();
            Optional<Value> arrived = values.stream()
                    .filter(value -> value.propertySource() != null && late.contains(value.propertySource()))
                    .findFirst();
            boolean random = values.stream()
                    .flatMap(value -> value.placeholderKeys().stream())
                    .anyMatch(key -> key.startsWith("random."));
            if (arrived.isPresent()
                    && !random
                    && Consequences.maySway(wiring, candidate, inTime)
                    && Consequences.wouldTurn(wiring, candidate, inTime)) {
                Value value = arrived.get();
                String from =
                        value.propertySource() instanceof ResourcePropertySource ? ", from a @PropertySource" : "";
                findings.add(
                        Diagnostic.onVerdict(ID, candidate, " before ", value.name(), " arrived", value.origin(), from)
                                .at(value)
                                .fix(
                                        "Set the property in application.properties, or in a file that spring.config.import names: those are read before any condition."));
            }
        }
    }
}
