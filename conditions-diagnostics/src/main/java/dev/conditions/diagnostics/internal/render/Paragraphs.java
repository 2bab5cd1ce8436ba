package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.cause.Line;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lays lines out for a console, and says each fact once. */
public final class Paragraphs {

    static final int WIDTH = 160;
    private static final int DEEPEST_INDENT = 6;

    private final Disclosure disclosure;
    private final Set<String> said = new HashSet<>();

    public Paragraphs(Disclosure disclosure) {
        this.disclosure = disclosure;
    }

    /** One text for each line that says something new, indented by so many steps more. */
    public List<String> of(List<Line> lines, int indent) {
        List<String> texts = new ArrayList<>();
        for (Line line : lines) {
            var text = new StringBuilder(line.statement().text(disclosure));
            if (said.add(text.toString())) {
                for (Line.Fact fact : line.facts()) {
                    String words = fact.words().text(disclosure);
                    text.append(said.add(fact.subject() + "\n" + words) ? fact.lead() + words : "");
                }
                texts.add("  ".repeat(Math.min(indent + line.depth(), DEEPEST_INDENT)) + text + ".");
            }
        }
        return texts;
    }

    public List<String> sentences(List<Phrase> sentences) {
        return sentences.stream()
                .map(sentence -> sentence.text(disclosure))
                .distinct()
                .toList();
    }

    /** Breaks a text at spaces; what follows is indented further. */
    public static List<String> wrap(String text) {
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
}
