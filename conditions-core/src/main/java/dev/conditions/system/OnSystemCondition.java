package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.lang.annotation.Annotation;
import java.util.List;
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
            OperatingSystem system = OperatingSystem.of(facts.properties());
            return Verdict.of(
                    wanted.stream().anyMatch(system::is),
                    Texts.oneOrList("one of", wanted, SystemType::name),
                    "the system is " + system.type() + ", as os.name is "
                            + system.name().describe());
        };
    }
}
