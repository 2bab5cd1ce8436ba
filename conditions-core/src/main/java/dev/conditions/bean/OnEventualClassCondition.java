package dev.conditions.bean;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import java.util.Optional;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Checks a class with {@link ConditionalOnEventualBean} while configuration is parsed. Spring has registered a scanned
 * class by then, under the name and scope that the scan chose; its definition is set aside before others can see it.
 */
@Order(OnEventualBeanCondition.ORDER)
final class OnEventualClassCondition implements AuxiliaryCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.PARSE_CONFIGURATION;
    }

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
        rejectWhatCannotWait(element);
        Waiting waiting = Waiting.of(context, element);
        if (!waiting.setAside(context.getRegistry(), AnnotatedElements.nameOf(element))) {
            return true;
        }
        // Only Spring's own parsing gives a property source its proper rank, and keeps it through AOT processing.
        if (element.isAnnotated(org.springframework.context.annotation.PropertySource.class.getName())
                || element.isAnnotated(org.springframework.context.annotation.PropertySources.class.getName())) {
            return true;
        }
        waiting.defer(context, element);
        return false;
    }

    private static void rejectWhatCannotWait(AnnotatedTypeMetadata element) {
        Optional<String> culprit = AnnotatedElements.scans(element)
                ? Optional.of("@ComponentScan")
                : element.getAnnotations().stream(Import.class)
                        .filter(annotation -> !annotation.getMetaTypes().contains(EnableConfigurationProperties.class))
                        .map(annotation -> "@Import"
                                + (annotation.isMetaPresent()
                                        ? " through @"
                                                + annotation.getRoot().getType().getSimpleName()
                                        : ""))
                        .findFirst();
        if (culprit.isPresent()) {
            throw new InvalidConditionException(
                            "the class has " + culprit.get() + ", which cannot wait until all beans are known",
                            "Move that annotation to another class, and put the condition on the beans themselves.")
                    .at(ConditionalOnEventualBean.class, AnnotatedElements.nameOf(element));
        }
    }
}
