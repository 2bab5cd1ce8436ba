package dev.conditions.internal.text;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Shows users' text so that it stays one line of readable length, in which stray characters can be seen. */
public final class Texts {

    private static final int LONGEST_VALUE = 100;
    private static final int LONGEST_LIST = 20;

    private Texts() {}

    /** The text in quotes, without the credentials of a URL, escaped and shortened. */
    public static String quote(String text) {
        String safe = Secrets.withoutCredentials(text);
        if (safe.length() <= LONGEST_VALUE) {
            return "'" + escape(safe) + "'";
        }
        int end = Character.isHighSurrogate(safe.charAt(LONGEST_VALUE - 1)) ? LONGEST_VALUE - 1 : LONGEST_VALUE;
        return "'" + escape(safe.substring(0, end)) + "...' (" + text.length() + " characters)";
    }

    /** Writes line breaks and other characters that cannot be seen as Java escapes. */
    public static String escape(String text) {
        int first = 0;
        while (first < text.length() && !isInvisible(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        var escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default ->
                    escaped.append(
                            isInvisible(character) ? "\\u" + HexFormat.of().toHexDigits(character) : character);
            }
        }
        return escaped.toString();
    }

    private static boolean isInvisible(char character) {
        return Character.isISOControl(character)
                || Character.getType(character) == Character.FORMAT
                || (character != ' ' && Character.isSpaceChar(character));
    }

    /** The items in brackets; a long list is cut. */
    public static <T> String list(Collection<T> items, Function<? super T, String> wording) {
        var list = new StringJoiner(", ", "[", "]");
        int count = 0;
        for (T item : items) {
            if (count++ == LONGEST_LIST) {
                list.add("and " + (items.size() - LONGEST_LIST) + " more");
                break;
            }
            list.add(wording.apply(item));
        }
        return list.toString();
    }

    /** The first few of the items, and how many more there are. */
    public static String firstOf(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** A single item as it is, and several as a list behind a lead such as "one of". */
    public static <T> String oneOrList(String lead, List<T> items, Function<? super T, String> wording) {
        return items.size() == 1 ? wording.apply(items.get(0)) : lead + " " + list(items, wording);
    }

    /** A class's or method's name without its package. */
    public static String shortName(String source) {
        return source.substring(source.lastIndexOf('.') + 1).replace('$', '.');
    }

    /** The words of a list that is written with spaces between them. */
    public static List<String> words(String spaced) {
        return List.of(spaced.split(" ", -1));
    }
}
