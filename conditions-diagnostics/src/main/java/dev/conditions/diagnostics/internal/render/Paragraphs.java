package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Lays lines out for a console, and says each fact once. */
public final class Paragraphs {

    static final int WIDTH = 160;
    private static final int DEEPEST_INDENT = 6;

    private final Disclosure disclosure;
    private final Set<String> said = new HashSet<>();
    private final Set<Candidate> traced = new HashSet<>();
    private final Wiring wiring;

    public Paragraphs(Wiring wiring, Disclosure disclosure) {
        this.wiring = wiring;
        this.disclosure = disclosure;
    }

    /** One text for each line that says something new, indented by so many steps more. */
    public List<String> of(List<Line> lines, int indent) {
        List<String> texts = new ArrayList<>();
        for (Line line : lines) {
            if (line.about() != null) {
                texts.addAll(
                        traced.add(line.about())
                                ? of(new SkipTrace(wiring).of(line.about()), indent + line.depth())
                                : List.of());
                continue;
            }
            var needs = new RefusalText(line.needs(), wiring);
            var text = new StringBuilder(Phrase.of(line.words(), line.needs().isEmpty() ? "" : needs.needed())
                    .text(disclosure));
            if (said.add(text.toString())) {
                for (RefusalText.Fact fact : needs.facts()) {
                    String words = fact.words().text(disclosure);
                    text.append(said.add(fact.subject() + "\n" + words) ? fact.lead() + words : "");
                }
                texts.add("  ".repeat(Math.min(indent + line.depth(), DEEPEST_INDENT)) + withStop(text.toString()));
            }
        }
        return texts;
    }

    public static List<String> sentences(List<Fix> fixes, Disclosure disclosure) {
        return fixes.stream()
                .map(fix -> StringUtils.capitalize(withStop(fix.words().text(disclosure))))
                .distinct()
                .toList();
    }

    public static String withStop(String text) {
        return text.endsWith(".") || text.endsWith(":") ? text : text + ".";
    }

    /** Breaks a text at spaces; what follows is indented further. */
    static List<String> wrap(String text) {
        String indent = " ".repeat(text.length() - text.stripLeading().length() + 4);
        List<String> rows = new ArrayList<>();
        String rest = text;
        while (rest.length() > WIDTH) {
            int space = rest.lastIndexOf(' ', WIDTH);
            int end = space > indent.length() ? space : WIDTH;
            rows.add(rest.substring(0, end));
            rest = indent + rest.substring(end).stripLeading();
        }
        rows.add(rest);
        return rows;
    }

    /** The texts in at most so many rows. The last ones are kept too, since a chain ends in its root. */
    public static List<String> fit(List<String> texts, int mostRows) {
        List<List<String>> wrapped = texts.stream()
                .map(Paragraphs::wrap)
                .map(rows -> rows.subList(0, Math.min(3, rows.size())))
                .toList();
        if (wrapped.stream().mapToInt(List::size).sum() <= mostRows) {
            return wrapped.stream().flatMap(List::stream).toList();
        }
        List<String> last = wrapped.get(wrapped.size() - 1);
        List<String> rows = new ArrayList<>();
        int shown = 0;
        while (rows.size() + wrapped.get(shown).size() + last.size() < mostRows) {
            rows.addAll(wrapped.get(shown++));
        }
        rows.add("  (" + (wrapped.size() - shown - 1) + " more lines; conditions.explain shows them all)");
        rows.addAll(last);
        return rows;
    }

    /** The rows as one text, none of them wider than a console. */
    public static String wrapAll(Stream<String> rows) {
        return rows.flatMap(String::lines)
                .flatMap(row -> wrap(row).stream())
                .collect(Collectors.joining(System.lineSeparator()));
    }
}
