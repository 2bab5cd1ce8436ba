package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.core.NestedExceptionUtils;

/** Words beans that need each other in a way that Spring refuses. */
public final class DependencyCycle {

    private DependencyCycle() {}

    /** The ring of bean names ends with its first. */
    public static Diagnostic of(List<String> ring, Wiring wiring) {
        List<String> labels = ring.stream().map(wiring.beans()::labelOf).toList();
        return Diagnostic.note(labels.get(0), " needs itself: ", String.join(" -> ", labels))
                .fix("Remove one of these dependencies, or mark one injection point @Lazy")
                .relatedTo(ring.stream().map(wiring.beans()::sourceOf).toList());
    }

    /** Boot's own analysis is a drawing, which does not survive as sentences. */
    static Optional<Diagnostic> in(Throwable failure, Wiring wiring) {
        if (!(NestedExceptionUtils.getMostSpecificCause(failure) instanceof BeanCurrentlyInCreationException cycle)) {
            return Optional.empty();
        }
        Stream<String> ring = Failures.chain(failure)
                .flatMap(cause -> Stream.ofNullable(
                        cause instanceof BeanCreationException creation ? creation.getBeanName() : null))
                .distinct()
                .dropWhile(bean -> !bean.equals(cycle.getBeanName()));
        return Optional.of(of(
                Stream.concat(ring, Stream.of(String.valueOf(cycle.getBeanName())))
                        .toList(),
                wiring));
    }
}
