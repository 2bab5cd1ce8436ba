package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Optional;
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
                || !need.among(wiring.candidates()).isEmpty()
                || UnregisteredClass.fitting(need, wiring)
                        .anyMatch(each -> each.type().isConcrete())) {
            return Stream.empty();
        }
        // An annotated interface is mostly one for which a library makes the bean, as for a mapper or an HTTP client.
        Optional<String> annotation = type.getAnnotations().stream()
                .filter(found ->
                        found.isDirectlyPresent() && !found.getType().getName().startsWith("kotlin."))
                .map(found -> found.getType().getSimpleName())
                .findFirst();
        return Stream.of(Cause.of(
                Cause.Likelihood.LAST_RESORT,
                type.getClassName(),
                "No class of the application implements " + need.shownType(),
                "Write a @Component that implements it"
                        + annotation
                                .map(name -> ", or enable what handles its @" + name)
                                .orElse(", or build the class that is generated for it")
                        + "."));
    }
}
