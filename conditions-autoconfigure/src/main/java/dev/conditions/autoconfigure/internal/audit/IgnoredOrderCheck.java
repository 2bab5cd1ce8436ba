package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;

/** Finds the annotations that order auto-configurations on the application's other classes, where they do nothing. */
final class IgnoredOrderCheck implements Check {

    @Override
    public List<Finding> run(Wiring wiring) {
        List<Finding> findings = new ArrayList<>();
        ApplicationCode code = null;
        for (String name : wiring.beanFactory().getBeanDefinitionNames()) {
            if (AnnotatedElements.elementOf(wiring.beanFactory().getBeanDefinition(name))
                            instanceof AnnotationMetadata type
                    && !Wiring.isFramework(type.getClassName())) {
                String className = type.getClassName();
                List<String> ordering = ordering(type.getAnnotations());
                if (!ordering.isEmpty()) {
                    code = code != null ? code : new ApplicationCode(wiring);
                    if (code.owns(className) && !code.isAutoConfiguration(className)) {
                        findings.add(finding(className, ordering));
                    }
                }
            }
        }
        return findings;
    }

    private static List<String> ordering(MergedAnnotations annotations) {
        List<String> found = new ArrayList<>();
        // @AutoConfiguration carries both of these, mostly empty.
        for (Class<? extends Annotation> type : List.of(AutoConfigureBefore.class, AutoConfigureAfter.class)) {
            MergedAnnotation<?> annotation = annotations.get(type);
            if (annotation.isPresent()
                    && annotation.getStringArray("value").length + annotation.getStringArray("name").length > 0) {
                found.add("@" + type.getSimpleName());
            }
        }
        if (annotations.isPresent(AutoConfigureOrder.class)) {
            found.add("@" + AutoConfigureOrder.class.getSimpleName());
        }
        return found;
    }

    private static Finding finding(String className, List<String> ordering) {
        return new Finding(
                className,
                "Boot ignores its " + String.join(" and ", ordering) + ", as it is no auto-configuration.",
                "List it in META-INF/spring/" + AutoConfiguration.class.getName()
                        + ".imports, and neither scan nor import it; or remove the annotation.");
    }
}
