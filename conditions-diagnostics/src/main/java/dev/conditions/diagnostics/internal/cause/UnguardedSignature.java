package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.core.type.MethodMetadata;

/** A {@code @ConditionalOnClass} on a method whose signature has the absent class, which Java needs to read its class. */
public final class UnguardedSignature {

    private static final String ADVICE =
            "Move the method into a nested @Configuration class, and put the @ConditionalOnClass on that class.";

    private UnguardedSignature() {}

    public static Optional<Diagnostic> in(Wiring wiring) {
        for (Candidate candidate : wiring.candidates().all()) {
            Candidate owner = wiring.enclosing(candidate);
            if (owner != null
                    && owner.registered()
                    && candidate.element() instanceof MethodMetadata method
                    && method.isAnnotated(ConditionalOnClass.class.getName())) {
                Optional<String> absent = wiring.classPath().codeOf(method).signature().stream()
                        .filter(type -> !wiring.classPath().isPresent(type))
                        .findFirst();
                if (absent.isPresent()) {
                    String words = candidate.label() + " has the absent class " + absent.get();
                    return Optional.of(Diagnostic.note(owner.label(), " cannot be read")
                            .because(words, " in its signature, which its @ConditionalOnClass cannot guard")
                            .fix(Fix.of(ADVICE).on(candidate.source()))
                            .relatedTo(candidate.source()));
                }
            }
        }
        return Optional.empty();
    }
}
