package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.check.audit.ConnectionDetailsRule;
import dev.conditions.diagnostics.internal.check.audit.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.check.audit.LatePropertyRule;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finding as a log shows it. Its lines are plain words, since it outlives the model. */
public final class FindingText {

    /** The other rules find what an explanation says by itself, or what does not make a bean go missing. */
    private static final Set<String> BEYOND_CAUSES =
            Set.of(LatePropertyRule.ID, FrozenVerdictRule.ID, ConnectionDetailsRule.ID);

    private FindingText() {}

    public static boolean addsToCauses(Diagnostic finding) {
        return BEYOND_CAUSES.contains(finding.rule());
    }

    public static String of(Diagnostic finding) {
        String id = finding.rule().isEmpty() ? "" : " [" + finding.rule() + "]";
        String next = id.isEmpty() ? " " : System.lineSeparator() + "    ";
        return Texts.escape(finding.subject()) + ": " + cause(finding, next, Disclosure.BY_RULE)
                + (finding.fixes().isEmpty() ? "" : next) + fix(finding, Disclosure.BY_RULE) + id;
    }

    public static String besideAFailure(List<Diagnostic> findings) {
        return Stream.concat(
                        Stream.of("This may be why:"),
                        findings.stream()
                                .flatMap(finding -> ("  " + of(finding)).lines())
                                .flatMap(row -> Paragraphs.wrap(row).stream()))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    public static String cause(Diagnostic finding, String separator, Disclosure disclosure) {
        return Stream.concat(
                        Stream.of(finding.headline()), finding.cause().stream().map(Line::words))
                .map(words -> Paragraphs.withStop(words.text(disclosure)))
                .collect(Collectors.joining(separator));
    }

    public static String fix(Diagnostic finding, Disclosure disclosure) {
        return String.join(" ", Paragraphs.sentences(finding.fixes(), disclosure));
    }
}
