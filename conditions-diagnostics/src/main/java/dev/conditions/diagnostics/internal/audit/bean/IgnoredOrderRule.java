package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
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

/** An annotation that orders auto-configurations, on one of the application's other classes. */
public final class IgnoredOrderRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate bean : wiring.ownBeans()) {
            if (bean.element() instanceof AnnotationMetadata type) {
                List<String> ordering = ordering(type.getAnnotations());
                // What a selector imports, it may order too.
                if (!ordering.isEmpty()
                        && (!bean.name().equals(bean.source()) || wiring.enclosing(bean) != null)
                        && !AutoConfigured.is(bean, wiring)) {
                    String words = "Boot ignores its " + String.join(" and ", ordering)
                            + ", as it is not an auto-configuration";
                    String fix = "List it in META-INF/spring/" + AutoConfiguration.class.getName()
                            + ".imports, and neither scan nor import it; or remove the annotation.";
                    findings.add(Diagnostic.finding("ignored-order", bean.source(), words)
                            .fix(fix));
                }
            }
        }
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
}
