package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.audit.bean.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.audit.setting.LatePropertyRule;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finding as a log shows it. Its lines are plain words, since it outlives the model. */
public final class FindingText {

    /** The other rules find what an explanation says by itself, or what does not make a bean go missing. */
    private static final Set<String> BEYOND_CAUSES = Set.of(LatePropertyRule.ID, FrozenVerdictRule.ID);

    private static final int MANY = 3;
    private static final int LONGEST_LIST = 20;

    private FindingText() {}

    public static boolean addsToCauses(Diagnostic finding) {
        return BEYOND_CAUSES.contains(finding.rule());
    }

    /** One text for each finding, but one list for a few settings of one rule, or for very many of its findings. */
    public static List<String> of(List<Diagnostic> findings) {
        Map<String, Long> counts =
                findings.stream().collect(Collectors.groupingBy(Diagnostic::rule, Collectors.counting()));
        Map<Object, List<Diagnostic>> kinds = new LinkedHashMap<>();
        for (Diagnostic finding : findings) {
            boolean listed = finding.subject().equals(finding.key())
                    || (!finding.rule().isEmpty() && counts.getOrDefault(finding.rule(), 0L) > LONGEST_LIST);
            kinds.computeIfAbsent(listed ? finding.rule() : kinds.size(), kind -> new ArrayList<>())
                    .add(finding);
        }
        return kinds.values().stream()
                .flatMap(kind -> kind.size() < MANY ? kind.stream().map(FindingText::of) : Stream.of(listOf(kind)))
                .toList();
    }

    private static String listOf(List<Diagnostic> kind) {
        var list = new StringJoiner(System.lineSeparator() + "    ");
        list.add(kind.size() + " findings of one kind [" + kind.get(0).rule() + "]:");
        kind.stream()
                .limit(LONGEST_LIST)
                .forEach(finding -> list.add(Texts.escape(finding.subject()) + ": "
                        + Paragraphs.withStop(finding.headline().text()) + " " + fix(finding, Disclosure.BY_RULE)));
        return kind.size() > LONGEST_LIST
                ? list.add("And " + (kind.size() - LONGEST_LIST) + " more, which the HTML report lists.")
                        .toString()
                : list.toString();
    }

    public static String of(Diagnostic finding) {
        String id = finding.rule().isEmpty() ? "" : " [" + finding.rule() + "]";
        String next = id.isEmpty() ? " " : System.lineSeparator() + "    ";
        return Texts.escape(finding.subject()) + ": " + cause(finding, next, Disclosure.BY_RULE)
                + (finding.fixes().isEmpty() ? "" : next) + fix(finding, Disclosure.BY_RULE) + id;
    }

    public static String besideAFailure(List<Diagnostic> findings) {
        return Paragraphs.wrapAll(Stream.concat(
                Stream.of("This may be why:"), of(findings).stream().map(finding -> "  " + finding)));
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
