package dev.conditions.internal.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that may have placeholders, in Spring's notation. Spring's own reader of it only gives the pasted result. */
sealed interface Template {

    record Fixed(String text) implements Template {}

    /** A placeholder or, unless {@code pasted}, a question to the {@code environment}. */
    record Key(Template name, @Nullable Template fallback, boolean pasted) implements Template {}

    record Joined(List<Template> parts) implements Template {}

    /** Outside quotes, a default needs quotes of its own in Boot, and those are no part of it. */
    static Template parse(String text, boolean bare) {
        if (text.indexOf('$') < 0) {
            return new Fixed(text);
        }
        List<Template> parts = new ArrayList<>(1);
        int done = 0;
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", Math.max(done, start + 1))) {
            int end = opensAt(text, start) ? endOf(text, start) : -1;
            if (end >= 0) {
                addFixed(parts, text.substring(done, start));
                parts.add(key(text.substring(start + 2, end - 1), bare));
                done = end;
            }
        }
        addFixed(parts, text.substring(done));
        return parts.size() > 1 ? new Joined(parts) : parts.isEmpty() ? new Fixed("") : parts.get(0);
    }

    private static void addFixed(List<Template> parts, String text) {
        if (!text.isEmpty()) {
            parts.add(new Fixed(text.replace("\\${", "${")));
        }
    }

    private static Key key(String content, boolean bare) {
        int colon = 0;
        while (colon < content.length() && content.charAt(colon) != ':') {
            boolean nested = content.charAt(colon) == '$' && opensAt(content, colon);
            colon = Math.max(colon + 1, nested ? endOf(content, colon) : 0);
        }
        Template name = parse(content.substring(0, colon), false);
        if (colon == content.length()) {
            return new Key(name, null, true);
        }
        String fallback = content.substring(colon + 1);
        boolean quoted = bare && isQuoted(fallback);
        return new Key(name, parse(quoted ? unquote(fallback) : fallback, bare && !quoted), true);
    }

    /** Not if it is escaped, nor if a quote follows, as in a test for a placeholder that was left unresolved. */
    static boolean opensAt(String text, int index) {
        return text.startsWith("${", index)
                && !text.startsWith("\\", index - 1)
                && !text.startsWith("'", index + 2)
                && !text.startsWith("\"", index + 2);
    }

    /** The index after the placeholder's closing brace, or -1. */
    static int endOf(String text, int start) {
        int depth = 0;
        for (int i = start + 1; i < text.length(); i++) {
            if (text.charAt(i) == '{' && ++depth > Source.MOST_LEVELS) {
                throw Source.tooDeep();
            }
            if (text.charAt(i) == '}' && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    static boolean isQuoted(String text) {
        return text.length() > 1
                && (text.startsWith("'") || text.startsWith("\""))
                && text.charAt(0) == text.charAt(text.length() - 1);
    }

    static String unquote(String literal) {
        String content = literal.substring(1, literal.length() - 1);
        return literal.startsWith("'") ? content.replace("''", "'") : content.replace("\"\"", "\"");
    }
}
