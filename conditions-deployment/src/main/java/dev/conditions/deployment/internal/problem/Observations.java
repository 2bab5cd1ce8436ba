package dev.conditions.deployment.internal.problem;

import dev.conditions.database.DatabaseType;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.reason.Observation;
import java.lang.annotation.Annotation;
import java.util.List;
import org.springframework.core.type.AnnotationMetadata;

/** What this library's conditions find outside the settings. */
public final class Observations {

    private Observations() {}

    /** The databases that {@code @DatabaseType} finds. */
    public static List<String> databases(Wiring wiring) {
        var context = StandaloneContext.of(wiring.beanFactory(), wiring.environment());
        var facts = new Facts(context, AnnotationMetadata.introspect(Object.class), DatabaseType.class);
        return new DatabaseDetector(facts).detect().types();
    }

    /** Whether a verdict rests on what the condition of this annotation has observed. */
    public static boolean hasAny(Class<? extends Annotation> annotation, Wiring wiring) {
        return wiring.decided()
                .flatMap(candidate -> wiring.recorded(candidate, Observation.class))
                .anyMatch(seen -> seen.annotation() == annotation);
    }
}
