package dev.conditions.network;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.AotGuard;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.PropertyWording;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;

/** Decides {@link ConditionalOnPortAvailable}. */
final class OnPortAvailableCondition extends AnnotationCondition {

    OnPortAvailableCondition() {
        super(ConditionalOnPortAvailable.class, Evidence.NETWORK);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<ResolvedProperty> ports = attributes.required("value", attributes.splitValues("value"));
        for (ResolvedProperty port : ports) {
            if (!Endpoint.isPort(port.text())) {
                throw port.words().invalid("a port from 1 to 65535");
            }
        }
        Phrase wanted =
                Phrase.of(ports.size() == 1 ? "port " : "", PropertyWording.oneOrList("ports", ports), " to be free");
        return facts -> {
            AotGuard.refuseToFreeze("whether a port is free", facts.properties());
            LocalPorts local = facts.state().get(LocalPorts.class, LocalPorts::new);
            List<Phrase> taken = new ArrayList<>();
            for (ResolvedProperty port : ports) {
                local.obstacle(Integer.parseInt(port.text()))
                        .ifPresent(obstacle -> taken.add(
                                disclosure -> port.words().describe(disclosure) + " cannot be bound: " + obstacle));
            }
            Phrase free = Phrase.of(ports.size() == 1 ? "it" : "each", " can be bound");
            return new Observation(
                    facts.annotation(), taken.isEmpty(), wanted, taken.isEmpty() ? free : Phrase.join(", and ", taken));
        };
    }
}
