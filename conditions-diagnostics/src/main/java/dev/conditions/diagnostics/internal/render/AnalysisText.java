package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;

/** A failure analysis that, with Boot's two headings, fits 20 rows of 160 characters. */
public record AnalysisText(String description, String action) {

    private static final int ROWS = 18;
    private static final int ROWS_OF_FIXES = 5;
    private static final int MOST_FIXES = 3;

    /** {@code findings} are those that bear on it. */
    public static AnalysisText of(Diagnostic explanation, List<Diagnostic> findings, Wiring wiring) {
        var paragraphs = new Paragraphs(wiring, Disclosure.BY_RULE);
        List<Fix> all = Stream.concat(findings.stream(), Stream.of(explanation))
                .flatMap(each -> each.fixes().stream())
                .toList();
        List<String> fixes = Paragraphs.sentences(all, Disclosure.BY_RULE);
        List<String> action = new ArrayList<>();
        for (String fix : fixes.subList(0, Math.min(MOST_FIXES, fixes.size()))) {
            List<String> rows = Paragraphs.wrap(fix);
            if (action.isEmpty() || action.size() + rows.size() <= ROWS_OF_FIXES) {
                action.addAll(rows.subList(0, Math.min(ROWS_OF_FIXES, rows.size())));
            }
        }
        List<String> texts = new ArrayList<>();
        findings.forEach(finding -> texts.add("  " + Texts.shortName(finding.subject()) + ": "
                + FindingText.cause(finding, " ", Disclosure.BY_RULE) + " [" + finding.rule() + "]"));
        texts.addAll(paragraphs.of(explanation.cause(), 1));
        if (AotDetector.useGeneratedArtifacts()) {
            texts.add("  " + CandidatesText.FROZEN);
        }
        texts.add(0, Paragraphs.withStop(explanation.headline().text() + (texts.isEmpty() ? "" : ":")));
        return new AnalysisText(
                String.join(System.lineSeparator(), Paragraphs.fit(texts, ROWS - action.size())),
                String.join(System.lineSeparator(), action));
    }

    @Override
    public String toString() {
        return (description + System.lineSeparator() + action).strip();
    }
}
