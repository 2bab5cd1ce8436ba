package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.List;

/** Decides {@link ConditionalOnSystem}. */
final class OnSystemCondition extends AnnotationCondition {

    private static final List<String> KEYS = List.of("os.name");

    OnSystemCondition() {
        super(ConditionalOnSystem.class, Evidence.MACHINE);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<SystemType> wanted =
                attributes.required("type", List.of(attributes.raw().getEnumArray("type", SystemType.class)));
        Phrase names = disclosure -> Texts.oneOrList("one of", wanted, SystemType::name);
        return facts -> {
            OperatingSystem system = OperatingSystem.of(facts.properties());
            Phrase found = disclosure -> "the system is " + system.type() + ", as os.name is "
                    + system.name().words().describe(disclosure);
            return new Observation(facts.annotation(), wanted.stream().anyMatch(system::is), names, found, KEYS, null);
        };
    }
}
