package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.cause.Explanation;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;

/** A failure analysis that, with Boot's two headings, fits 20 rows of 160 characters. */
public record Screen(String description, String action) {

    private static final int ROWS = 18;
    private static final int ROWS_OF_FIXES = 5;
    private static final int MOST_FIXES = 3;

    /** {@code findings} are those that bear on it. */
    public static Screen of(Explanation explanation, List<AuditFinding> findings) {
        var paragraphs = new Paragraphs(Disclosure.BY_RULE);
        List<String> fixes = paragraphs.sentences(
                Stream.concat(findings.stream().map(AuditFinding::fix), explanation.fixes().stream())
                        .toList());
        List<String> action = new ArrayList<>();
        for (String fix : fixes.subList(0, Math.min(MOST_FIXES, fixes.size()))) {
            List<String> rows = Paragraphs.wrap(fix);
            if (action.isEmpty() || action.size() + rows.size() <= ROWS_OF_FIXES) {
                action.addAll(rows.subList(0, Math.min(ROWS_OF_FIXES, rows.size())));
            }
        }
        List<String> texts = new ArrayList<>();
        findings.forEach(finding -> texts.add("  " + Texts.shortName(finding.element()) + ": "
                + Phrase.join(" ", finding.cause()).text() + " [" + finding.rule() + "]"));
        texts.addAll(paragraphs.of(explanation.lines(), 1));
        if (AotDetector.useGeneratedArtifacts()) {
            texts.add("  " + CandidatesText.FROZEN);
        }
        texts.add(0, explanation.headline().text() + (texts.isEmpty() ? "." : ":"));
        return new Screen(
                String.join(System.lineSeparator(), Paragraphs.fit(texts, ROWS - action.size())),
                String.join(System.lineSeparator(), action));
    }

    @Override
    public String toString() {
        return (description + System.lineSeparator() + action).strip();
    }
}
