package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.core.type.AnnotationMetadata;

/** Two definitions of one name, both of whose conditions matched. */
public final class NameClash {

    private static final String ADVICE =
            "Change the configuration, or their conditions, so that only one matches; or give one of them another name.";

    private NameClash() {}

    public static Optional<Diagnostic> of(BeanDefinitionOverrideException failure, Wiring wiring) {
        Set<String> sources = Set.copyOf(List.of(
                AnnotatedElements.sourceOf(failure.getExistingDefinition()),
                AnnotatedElements.sourceOf(failure.getBeanDefinition())));
        List<Candidate> both = new ArrayList<>(wiring.candidates().named(failure.getBeanName()));
        both.removeIf(each -> !sources.contains(each.source()));
        return of(failure.getBeanName(), both, wiring);
    }

    /** For a scan that has met two classes of one name. Its exception does not say which, other than in words. */
    public static Optional<Diagnostic> inScan(Wiring wiring) {
        return wiring.candidates().all().stream()
                .filter(candidate -> candidate.element() instanceof AnnotationMetadata)
                .filter(candidate -> wiring.status(candidate).state() == CandidateStatus.State.REPLACED)
                .findFirst()
                .flatMap(last -> of(
                        last.name(), List.of(wiring.beans().named(last.name()).get(0), last), wiring));
    }

    private static Optional<Diagnostic> of(String name, List<Candidate> both, Wiring wiring) {
        if (both.size() < 2 || both.stream().noneMatch(wiring::isConditional)) {
            return Optional.empty();
        }
        List<Line> lines = both.stream()
                .map(each -> {
                    List<Phrase> reasons = wiring.lineage(each).stream()
                            .flatMap(holder -> wiring.status(holder).reasons().stream())
                            .map(reason -> reason instanceof OpaqueReason opaque && opaque.words() == null
                                    ? new OpaqueReason(opaque.condition(), OpaqueReason.Answer.YES)
                                    : reason)
                            .map(Sentences::of)
                            .toList();
                    return reasons.isEmpty()
                            ? Line.of(each.label(), " has no condition")
                            : Line.of(each.label(), " matched: ", Phrase.join("; and ", reasons));
                })
                .toList();
        // It yields only to a bean that its condition asks for.
        Fix fix = both.stream()
                .filter(each -> each.registered() && AmbiguousBeans.isOwnFallback(each, wiring))
                .filter(each -> wiring.reasons(each, BeanReason.class)
                        .flatMap(bean -> wiring.candidates().find(bean.query()).stream())
                        .anyMatch(other -> !other.equals(each) && both.contains(other)))
                .findFirst()
                .flatMap(AmbiguousBeans::decideLast)
                .orElse(Fix.of(ADVICE));
        return Optional.of(Diagnostic.note("Two beans are named ", Texts.quote(name))
                .because(lines)
                .fix(fix)
                .relatedTo(Candidate.sourcesOf(both)));
    }
}
