package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Decides {@link ConditionalOnSystem}. */
final class OnSystemCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnSystem.class;
    }

    @Override
    public Evidence evidence(ConditionContext context, AnnotatedTypeMetadata element) {
        return Evidence.MACHINE;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<SystemType> wanted =
                attributes.required("type", List.of(attributes.raw().getEnumArray("type", SystemType.class)));
        return facts -> {
            Finding finding =
                    facts.state().get(Latest.class, Latest::new).of(OperatingSystem.nameIn(facts.properties()));
            return Verdict.of(
                    wanted.stream().anyMatch(finding.system()::is),
                    Texts.oneOrList("one of", wanted, SystemType::name),
                    finding.words());
        };
    }

    private record Finding(OperatingSystem system, String words) {}

    /** The name is read for each verdict, but recognised and worded only when it has changed. */
    private static final class Latest {

        private @Nullable Finding finding;

        synchronized Finding of(Value name) {
            if (finding == null || !finding.system().name().isSameAs(name)) {
                OperatingSystem system = OperatingSystem.named(name);
                finding = new Finding(system, "the system is " + system.type() + ", as os.name is " + name.describe());
            }
            return finding;
        }
    }
}
