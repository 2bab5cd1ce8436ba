package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.stereotype.Component;

/** A component that a scan passes over, since it is abstract or an inner class. */
final class UnscannableComponent implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        if (need.typeName() == null || !need.among(wiring.candidates()).isEmpty()) {
            return Stream.empty();
        }
        List<AnnotationMetadata> fitting = wiring.classPath().applicationClasses().stream()
                .filter(name -> wiring.classPath().hierarchy(name).contains(need.typeName()))
                .map(wiring.classPath()::type)
                .filter(Objects::nonNull)
                .toList();
        boolean implemented = fitting.stream().anyMatch(AnnotationMetadata::isConcrete);
        return fitting.stream()
                .filter(type -> type.isAnnotated(Component.class.getName())
                        && !type.isInterface()
                        && (type.isAbstract() ? !implemented : !type.isIndependent()))
                .map(type -> {
                    String name = Texts.shortName(type.getClassName());
                    return Cause.of(
                            Cause.Likelihood.UNREGISTERED,
                            type.getClassName(),
                            name + " would fit, but a scan passes over "
                                    + (type.isAbstract() ? "an abstract class" : "an inner class"),
                            "Make " + name
                                    + (type.isAbstract()
                                            ? " concrete, or write a @Component that extends it."
                                            : " static."));
                });
    }
}
