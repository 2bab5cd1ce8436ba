package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The endpoint's answers. Maps and lists need no reflection, and look the same through Jackson 2 and 3. */
record Json(Wiring wiring, Disclosure disclosure) {

    /** The conditional candidates of the application and its libraries, without Spring's own. */
    Map<String, Object> ofAll(List<Diagnostic> findings) {
        return of(
                wiring.candidates().all().stream().filter(each -> each.isOutsideSpring() && wiring.isConditional(each)),
                findings.stream());
    }

    /** Null if no candidate has this name or type. */
    @Nullable
    Map<String, Object> of(String beanOrType, List<Diagnostic> findings) {
        List<Candidate> selected = wiring.candidates().select(beanOrType);
        Predicate<Diagnostic> bears = finding -> selected.stream()
                .flatMap(candidate -> wiring.lineage(candidate).stream())
                .anyMatch(bearer -> finding.bearsOn(bearer.source()));
        return selected.isEmpty()
                ? null
                : of(selected.stream(), findings.stream().filter(bears));
    }

    private Map<String, Object> of(Stream<Candidate> candidates, Stream<Diagnostic> findings) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("findings", findings.map(this::of).toList());
        body.put("candidates", candidates.map(this::of).toList());
        return body;
    }

    private Map<String, Object> of(Diagnostic finding) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (!finding.rule().isEmpty()) {
            entry.put("rule", finding.rule());
        }
        entry.put("element", finding.subject());
        entry.put("cause", FindingText.cause(finding, " ", disclosure));
        entry.put("fix", FindingText.fix(finding, disclosure));
        return entry;
    }

    private Map<String, Object> of(Candidate candidate) {
        Diagnostic advice = new Causes(wiring).of(candidate);
        Stream<String> reasons = Verdicts.of(candidate, wiring).stream().map(reason -> reason.text(disclosure));
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", candidate.name());
        entry.put("element", candidate.source());
        entry.put("registered", candidate.registered());
        entry.put("reasons", reasons.distinct().toList());
        entry.put("nearMisses", new Paragraphs(wiring, disclosure).of(advice.cause(), 0));
        Paragraphs.sentences(advice.fixes(), disclosure).forEach(fix -> entry.put("fix", fix));
        return entry;
    }
}
