package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The endpoint's answers. Maps and lists need no reflection, and look the same through Jackson 2 and 3. */
public final class Json {

    private Json() {}

    /** The conditional candidates of the application and its libraries, without Spring's own. */
    public static Map<String, Object> ofAll(Wiring wiring, List<Diagnostic> findings, Disclosure disclosure) {
        List<Candidate> candidates = wiring.candidates().all().stream()
                .filter(candidate -> candidate.isOutsideSpring() && wiring.isConditional(candidate))
                .toList();
        return of(candidates, wiring, findings, disclosure);
    }

    /** Null if no candidate has this name or type. */
    public static @Nullable Map<String, Object> of(
            String beanOrType, Wiring wiring, List<Diagnostic> findings, Disclosure disclosure) {
        List<Candidate> selected = wiring.candidates().select(beanOrType);
        List<Candidate> bearers = selected.stream()
                .flatMap(candidate -> wiring.lineage(candidate).stream())
                .toList();
        List<Diagnostic> bearing = findings.stream()
                .filter(finding -> bearers.stream().map(Candidate::source).anyMatch(finding::bearsOn))
                .toList();
        return selected.isEmpty() ? null : of(selected, wiring, bearing, disclosure);
    }

    private static Map<String, Object> of(
            List<Candidate> candidates, Wiring wiring, List<Diagnostic> findings, Disclosure disclosure) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put(
                "findings",
                findings.stream().map(finding -> of(finding, disclosure)).toList());
        body.put(
                "candidates",
                candidates.stream()
                        .map(candidate -> of(candidate, wiring, disclosure))
                        .toList());
        return body;
    }

    private static Map<String, Object> of(Diagnostic finding, Disclosure disclosure) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (!finding.rule().isEmpty()) {
            entry.put("rule", finding.rule());
        }
        entry.put("element", finding.subject());
        entry.put("cause", FindingText.cause(finding, " ", disclosure));
        entry.put("fix", FindingText.fix(finding, disclosure));
        return entry;
    }

    private static Map<String, Object> of(Candidate candidate, Wiring wiring, Disclosure disclosure) {
        Diagnostic advice = new Causes(wiring).of(candidate);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", candidate.name());
        entry.put("element", candidate.source());
        entry.put("registered", candidate.registered());
        entry.put(
                "reasons",
                Verdicts.of(candidate, wiring).stream()
                        .map(reason -> reason.text(disclosure))
                        .distinct()
                        .toList());
        entry.put("nearMisses", new Paragraphs(wiring, disclosure).of(advice.cause(), 0));
        Paragraphs.sentences(advice.fixes(), disclosure).forEach(fix -> entry.put("fix", fix));
        return entry;
    }
}
