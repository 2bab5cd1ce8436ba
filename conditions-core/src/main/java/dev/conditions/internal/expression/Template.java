package dev.conditions.internal.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that may have placeholders, in Spring's notation. Spring's own reader of it only gives the pasted result. */
public sealed interface Template {

    /** A colon that is part of a key, and begins no default. */
    String ESCAPED_COLON = "\\:";

    record Fixed(String text) implements Template {}

    /** A placeholder, or a look-up such as {@code environment['a']}. */
    record Key(Template name, @Nullable Template fallback, Lookup lookup) implements Template {

        /** Whether Boot would paste its value into the expression. */
        public boolean pasted() {
            return lookup == Lookup.PLACEHOLDER;
        }
    }

    /** Where a key is looked up. */
    enum Lookup {
        PLACEHOLDER,
        ENVIRONMENT,
        SYSTEM_ENVIRONMENT,
        SYSTEM_PROPERTIES
    }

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
            colon = Math.max(
                    colon + (content.startsWith(ESCAPED_COLON, colon) ? 2 : 1), nested ? endOf(content, colon) : 0);
        }
        Template name = parse(content.substring(0, colon).replace(ESCAPED_COLON, ":"), false);
        if (colon == content.length()) {
            return new Key(name, null, Lookup.PLACEHOLDER);
        }
        String fallback = content.substring(colon + 1);
        boolean quoted = bare && isQuoted(fallback);
        return new Key(name, parse(quoted ? unquote(fallback) : fallback, bare && !quoted), Lookup.PLACEHOLDER);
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
