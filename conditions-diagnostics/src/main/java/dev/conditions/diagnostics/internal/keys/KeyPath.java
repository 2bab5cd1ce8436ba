package dev.conditions.diagnostics.internal.keys;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** A key as somebody wrote it, in segments and in the words that make them up. A position counts words. */
public final class KeyPath {

    private final List<String> segments = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    /** The position of each segment's first word. */
    private final BitSet starts = new BitSet();

    /** In a variable, underscores stand between the segments. */
    public KeyPath(String key, boolean variable) {
        for (String segment : segmentsOf(key, variable)) {
            segments.add(segment);
            starts.set(words.size());
            words.addAll(wordsOf(segment));
        }
    }

    /** A key in capitals and without dots is taken for a variable's name. */
    public KeyPath(String key) {
        this(key, isVariable(key));
    }

    /** Whether a key is spelt as the name of a variable. */
    public static boolean isVariable(String key) {
        return key.indexOf('.') < 0 && key.equals(key.toUpperCase(Locale.ROOT));
    }

    /** An index keeps its brackets, and a variable's number gets them. */
    static List<String> segmentsOf(String key, boolean variable) {
        List<String> segments = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= key.length(); i++) {
            char character = i < key.length() ? key.charAt(i) : '.';
            boolean inBrackets = i > start && i < key.length() && key.charAt(start) == '[' && key.charAt(i - 1) != ']';
            if (!inBrackets && (character == '.' || character == '[' || (variable && character == '_'))) {
                String segment = key.substring(start, i);
                if (!segment.isEmpty()) {
                    segments.add(
                            !variable
                                    ? segment
                                    : isIndex(segment) ? "[" + segment + "]" : segment.toLowerCase(Locale.ROOT));
                }
                start = character == '[' ? i : i + 1;
            }
        }
        return segments;
    }

    /** In lower case, and at least one. */
    public static List<String> wordsOf(String segment) {
        List<String> words = new ArrayList<>(2);
        int start = 0;
        for (int i = 0; i <= segment.length(); i++) {
            boolean letter = i < segment.length() && Character.isLetterOrDigit(segment.charAt(i));
            if (!letter
                    || (i > 0
                            && Character.isUpperCase(segment.charAt(i))
                            && Character.isLowerCase(segment.charAt(i - 1)))) {
                if (i > start) {
                    words.add(segment.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = letter ? i : i + 1;
            }
        }
        return words.isEmpty() ? List.of(segment) : words;
    }

    public static boolean isIndex(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            if (!Character.isDigit(letters.charAt(i))) {
                return false;
            }
        }
        return !letters.isEmpty();
    }

    /** A quick test before the edits are counted: two typos seldom hit both ends of a word. */
    public static boolean mayBeNear(String one, String other) {
        return Math.abs(one.length() - other.length()) <= 2
                && !one.isEmpty()
                && !other.isEmpty()
                && (one.charAt(0) == other.charAt(0)
                        || one.charAt(one.length() - 1) == other.charAt(other.length() - 1));
    }

    public static String join(String parent, String segment) {
        return parent.isEmpty() || segment.startsWith("[") ? parent + segment : parent + "." + segment;
    }

    /** The variable that sets a key. The environment finds a key that is not canonical only with an underscore for each dash. */
    public static String asVariable(String key) {
        return key.replace("-", ConfigurationPropertyName.isValid(key) ? "" : "_")
                .replace("]", "")
                .replace('.', '_')
                .replace('[', '_')
                .toUpperCase(Locale.ROOT);
    }

    /** The letters of the first segment. */
    public String root() {
        return letters(0, endOfSegment(0));
    }

    /** The position of the first index, or else the end. */
    int endOfName() {
        int start = 0;
        for (int i = 0; i < segments.size() && !segments.get(i).startsWith("["); i++) {
            start = endOfSegment(start);
        }
        return start;
    }

    /** The letters of each segment before the first index. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int start = 0; start < endOfName(); start = endOfSegment(start)) {
            names.add(letters(start, endOfSegment(start)));
        }
        return names;
    }

    public int size() {
        return words.size();
    }

    public List<String> words(int from, int to) {
        return words.subList(from, to);
    }

    public String letters(int from, int to) {
        return to == from + 1 ? words.get(from) : String.join("", words(from, to));
    }

    public boolean startsSegment(int position) {
        return starts.get(position);
    }

    /** The position after the segment that has this word. */
    public int endOfSegment(int position) {
        int next = starts.nextSetBit(position + 1);
        return next < 0 ? size() : next;
    }

    /** The name, continued with the segments that start between the positions. */
    public String append(String name, int from, int to) {
        for (int i = 0, start = 0; i < segments.size(); i++, start = endOfSegment(start)) {
            name = start >= from && start < to ? join(name, segments.get(i)) : name;
        }
        return name;
    }
}
