package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A property's name, prepared for comparing with many others.
 *
 * @param segments each one's letters and digits, in lower case, without any list index
 * @param letters all of those in a row
 */
record KeySpelling(List<String> segments, String letters) {

    static final int MOST_EDITS = 2;
    private static final int LONGEST_SHORT_WORD = 5;

    /** In the name of an environment variable, underscores stand between the segments. */
    static KeySpelling of(String name, boolean variable) {
        List<String> segments = new ArrayList<>();
        var letters = new StringBuilder(name.length());
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            char character = i < name.length() ? name.charAt(i) : '[';
            if (Character.isLetterOrDigit(character)) {
                letters.append(Character.toLowerCase(character));
            } else if (character == '.' || character == '[' || (variable && character == '_')) {
                if (letters.length() > start) {
                    segments.add(letters.substring(start));
                }
                start = letters.length();
                if (character == '[') {
                    break;
                }
            }
        }
        return new KeySpelling(segments, letters.toString());
    }

    /** Whether a segment ends after so many letters. */
    boolean endsAt(int length) {
        int end = 0;
        for (int i = 0; i < segments.size() && end < length; i++) {
            end += segments.get(i).length();
        }
        return end == length;
    }

    /** The last segments, as they are compared. */
    String ending(int count) {
        var ending = new StringJoiner(".");
        for (int i = Math.max(0, segments.size() - count); i < segments.size(); i++) {
            ending.add(segments.get(i));
        }
        return ending.toString();
    }

    /** The letters without each of the parents in turn. */
    List<String> withoutOneParent() {
        List<String> shorter = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < segments.size() - 1; i++) {
            int end = start + segments.get(i).length();
            shorter.add(letters.substring(0, start) + letters.substring(end));
            start = end;
        }
        return shorter;
    }

    /** The shorter the word in which they part, the likelier it is that an edit makes another word of it. */
    boolean isMisspeltAs(String typed) {
        int first = 0;
        while (first < letters.length() && first < typed.length() && letters.charAt(first) == typed.charAt(first)) {
            first++;
        }
        String word = segmentAt(first);
        if (Spelling.differInNumber(letters, typed) && typed.chars().anyMatch(Character::isDigit)) {
            return false;
        }
        int edits = Spelling.distance(letters.substring(first), typed.substring(first));
        if (word.length() <= MOST_EDITS) {
            return edits == 0
                    || (edits == 1 && (typed.length() > letters.length() || Spelling.hasSameLetters(letters, typed)));
        }
        return edits <= (word.length() <= LONGEST_SHORT_WORD ? 1 : MOST_EDITS);
    }

    private String segmentAt(int offset) {
        int end = 0;
        for (String segment : segments) {
            end += segment.length();
            if (offset < end) {
                return segment;
            }
        }
        return segments.get(segments.size() - 1);
    }
}
