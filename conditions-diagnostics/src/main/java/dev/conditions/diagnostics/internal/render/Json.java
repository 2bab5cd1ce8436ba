package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.cause.Assessment;
import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The endpoint's answers. Maps and lists need no reflection, and look the same through Jackson 2 and 3. */
public final class Json {

    private Json() {}

    /** The conditional candidates of the application and its libraries, without Spring's own. */
    public static Map<String, Object> ofAll(Causes causes, List<AuditFinding> findings, Disclosure disclosure) {
        List<Candidate> candidates = causes.wiring().candidates().all().stream()
                .filter(candidate -> (candidate.owner() == Owner.APPLICATION || candidate.owner() == Owner.LIBRARY)
                        && causes.wiring().isConditional(candidate))
                .toList();
        return of(candidates, causes, findings, disclosure);
    }

    /** Null if no candidate has this name or type. */
    public static @Nullable Map<String, Object> of(
            String beanOrType, Causes causes, List<AuditFinding> findings, Disclosure disclosure) {
        List<Candidate> selected = causes.wiring().candidates().select(beanOrType);
        List<Candidate> bearers = selected.stream()
                .flatMap(candidate -> causes.wiring().lineage(candidate).stream())
                .toList();
        return selected.isEmpty()
                ? null
                : of(
                        selected,
                        causes,
                        findings.stream()
                                .filter(finding ->
                                        bearers.stream().anyMatch(bearer -> finding.bearsOn(bearer.source())))
                                .toList(),
                        disclosure);
    }

    private static Map<String, Object> of(
            List<Candidate> candidates, Causes causes, List<AuditFinding> findings, Disclosure disclosure) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put(
                "findings",
                findings.stream().map(finding -> of(finding, disclosure)).toList());
        body.put(
                "candidates",
                candidates.stream()
                        .map(candidate -> of(causes.of(candidate), disclosure))
                        .toList());
        return body;
    }

    private static Map<String, Object> of(AuditFinding finding, Disclosure disclosure) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (!finding.rule().isEmpty()) {
            entry.put("rule", finding.rule());
        }
        entry.put("element", finding.element());
        entry.put("cause", Phrase.join(" ", finding.cause()).text(disclosure));
        entry.put("fix", finding.fix().text(disclosure));
        return entry;
    }

    private static Map<String, Object> of(Assessment assessment, Disclosure disclosure) {
        var paragraphs = new Paragraphs(disclosure);
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", assessment.candidate().name());
        entry.put("element", assessment.candidate().source());
        entry.put("registered", assessment.candidate().registered());
        entry.put("reasons", paragraphs.sentences(assessment.reasons()));
        entry.put("nearMisses", paragraphs.of(assessment.clues(), 0));
        if (assessment.fix() != null) {
            entry.put("fix", assessment.fix().text(disclosure));
        }
        return entry;
    }
}
