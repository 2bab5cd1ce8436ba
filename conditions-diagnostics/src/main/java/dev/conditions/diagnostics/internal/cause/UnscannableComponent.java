package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.stereotype.Component;

/** A component that a scan passes over, since it is abstract or an inner class. */
final class UnscannableComponent implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        if (need.typeName() == null || need.hasCandidate(wiring)) {
            return Stream.empty();
        }
        List<AnnotationMetadata> fitting = wiring.classPath().applicationTypes(need.typeName());
        boolean implemented = fitting.stream().anyMatch(AnnotationMetadata::isConcrete);
        return fitting.stream()
                .filter(type -> type.isAnnotated(Component.class.getName())
                        && !type.isInterface()
                        && (type.isAbstract() ? !implemented : !type.isIndependent()))
                .map(type -> {
                    String name = Texts.shortName(type.getClassName());
                    String kind = type.isAbstract() ? "an abstract class" : "an inner class";
                    String fix = type.isAbstract() ? " concrete, or write a @Component that extends it." : " static.";
                    String words = name + " would fit, but a scan passes over " + kind;
                    return Cause.unregistered(type.getClassName(), words, "Make " + name + fix);
                });
    }
}
