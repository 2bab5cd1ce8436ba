package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.stream.Stream;
import org.springframework.core.type.AnnotationMetadata;

/** An interface of the application that no class implements. */
final class MissingImplementation implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        AnnotationMetadata type = need.typeName() != null ? wiring.classPath().type(need.typeName()) : null;
        if (type == null
                || type.isConcrete()
                || !wiring.isOwn(type.getClassName())
                || need.hasCandidate(wiring)
                || UnregisteredClass.fitting(need, wiring)
                        .anyMatch(each -> each.type().isConcrete())) {
            return Stream.empty();
        }
        // An annotated interface is mostly one for which a library makes the bean, as for a mapper or an HTTP client.
        String other = type.getAnnotations().stream()
                .filter(found ->
                        found.isDirectlyPresent() && !found.getType().getName().startsWith("kotlin."))
                .map(found -> "enable what handles its @" + found.getType().getSimpleName())
                .findFirst()
                .orElse("build the class that is generated for it");
        String words = "No class of the application implements " + need.shownType();
        return Stream.of(Cause.of(
                Cause.Likelihood.LAST_RESORT,
                type.getClassName(),
                words,
                "Write a @Component that implements it, or " + other));
    }
}
