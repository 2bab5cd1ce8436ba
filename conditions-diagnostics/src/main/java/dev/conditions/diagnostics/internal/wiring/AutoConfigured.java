package dev.conditions.diagnostics.internal.wiring;

import java.util.Optional;
import java.util.Set;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.core.type.AnnotationMetadata;

/** Tells the classes that Boot orders among the auto-configurations. */
public final class AutoConfigured {

    private AutoConfigured() {}

    public static boolean is(Candidate type, Wiring wiring) {
        Set<String> imported = wiring.classPath().search().importedAutoConfigurations();
        // Spring finds a nested class by its canonical name too.
        if (imported.contains(type.source()) || imported.contains(type.source().replace('$', '.'))) {
            return true;
        }
        if (!(type.element() instanceof AnnotationMetadata) || wiring.enclosing(type) != null) {
            return false;
        }
        // A context runner names its auto-configurations as imports, although no class imports them.
        return (wiring.application().sources().isEmpty() && type.name().equals(type.source()))
                || wiring.beans().annotatedWith(ImportAutoConfiguration.class.getName()).stream()
                        .anyMatch(bean -> bean.strings(ImportAutoConfiguration.class, "value")
                                .contains(type.source()));
    }

    /** The auto-configuration that brings the candidate, if one does. */
    public static Optional<Candidate> around(Candidate candidate, Wiring wiring) {
        return wiring.lineage(candidate).stream()
                .filter(member -> is(member, wiring))
                .findFirst();
    }
}
