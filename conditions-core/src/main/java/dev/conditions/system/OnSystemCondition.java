package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        return facts -> {
            OperatingSystem system =
                    facts.state().get(Latest.class, Latest::new).of(OperatingSystem.nameIn(facts.properties()));
            return new Observation(
                    facts.annotation(),
                    wanted.stream().anyMatch(system::is),
                    disclosure -> Texts.oneOrList("one of", wanted, SystemType::name),
                    disclosure -> "the system is " + system.type() + ", as os.name is "
                            + system.name().words().describe(disclosure),
                    KEYS,
                    null);
        };
    }

    /** The name is read for each verdict, but recognised only when it has changed. */
    private static final class Latest {
        private @Nullable OperatingSystem system;

        synchronized OperatingSystem of(ResolvedProperty name) {
            if (system == null || !system.name().isSameAs(name)) {
                system = OperatingSystem.named(name);
            }
            return system;
        }
    }
}
