package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.internal.text.Spelling;
import java.util.BitSet;
import java.util.Set;
import org.springframework.util.StringUtils;

/**
 * A property's name, prepared for comparing with many others.
 *
 * @param letters its letters and digits, in lower case, without any list index
 * @param starts the offsets in {@code letters} at which its segments start
 * @param alphabet a bit for each character in {@code letters}
 */
record Key(String letters, BitSet starts, long alphabet, String digits) {

    /** Last segments that are too common to suggest that two keys mean the same. */
    private static final Set<String> COMMON_ENDINGS = Set.of(
            "active",
            "dir",
            "enable",
            "enabled",
            "file",
            "home",
            "host",
            "id",
            "key",
            "mode",
            "name",
            "password",
            "path",
            "port",
            "secret",
            "timeout",
            "token",
            "type",
            "uri",
            "url",
            "user",
            "username",
            "value",
            "version");

    private static final int MOST_EDITS = 2;

    private static final int LONGEST_SHORT_WORD = 5;

    /** In the name of an environment variable, underscores stand between the segments. */
    static Key of(String name, boolean variable) {
        var letters = new StringBuilder(name.length());
        var digits = new StringBuilder();
        var starts = new BitSet();
        long alphabet = 0;
        int index = name.indexOf('[');
        for (String segment :
                StringUtils.tokenizeToStringArray(index < 0 ? name : name.substring(0, index), variable ? "._" : ".")) {
            starts.set(letters.length());
            letters.append(Spelling.squash(segment));
        }
        for (int i = 0; i < letters.length(); i++) {
            alphabet |= 1L << (letters.charAt(i) % Long.SIZE);
            if (Character.isDigit(letters.charAt(i))) {
                digits.append(letters.charAt(i));
            }
        }
        return new Key(letters.toString(), starts, alphabet, digits.toString());
    }

    /** Whether the other key is this one, or lies below it. */
    boolean covers(Key other) {
        return other.letters.startsWith(letters)
                && (other.letters.length() == letters.length() || other.starts.get(letters.length()));
    }

    /** Whether the other key, or a key above it, is this one misspelt. Numbered keys are different keys. */
    boolean isMisspeltAs(Key other) {
        if (!digits.isEmpty() && !other.digits.isEmpty() && !other.digits.startsWith(digits)) {
            return false;
        }
        if (Long.bitCount(alphabet & ~other.alphabet) > MOST_EDITS) {
            return false;
        }
        for (int end = Math.max(1, letters.length() - MOST_EDITS);
                end <= Math.min(other.letters.length(), letters.length() + MOST_EDITS);
                end++) {
            // A single word is too easily found at the start of some other key.
            if ((end == other.letters.length() || (other.starts.get(end) && starts.cardinality() > 1))
                    && isMisspeltAs(other.letters.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    private boolean isMisspeltAs(String typed) {
        int first = 0;
        while (first < letters.length() && first < typed.length() && letters.charAt(first) == typed.charAt(first)) {
            first++;
        }
        if (!digits.isEmpty() && first < typed.length() && Character.isDigit(typed.charAt(first))) {
            return false;
        }
        // The shorter the word in which they part, the likelier it is that one edit makes another word of it.
        int start = starts.previousSetBit(Math.min(first, letters.length() - 1));
        int next = starts.nextSetBit(start + 1);
        int word = (next < 0 ? letters.length() : next) - start;
        int allowed = word <= MOST_EDITS ? 0 : word <= LONGEST_SHORT_WORD ? 1 : MOST_EDITS;
        return Spelling.distance(letters.substring(first), typed.substring(first)) <= allowed;
    }

    /** Whether the other key is too long to be this one misspelt, and so can only lie below such a key. */
    boolean isFarShorterThan(Key other) {
        return other.letters.length() > letters.length() + MOST_EDITS;
    }

    /** Whether the other key is this one without one of its parents, as a line of YAML is with too little indent. */
    boolean isOneLevelBelow(Key other) {
        for (int start = 0, end = starts.nextSetBit(1); end > 0; start = end, end = starts.nextSetBit(end + 1)) {
            if (other.letters.length() == letters.length() - (end - start)
                    && other.letters.regionMatches(0, letters, 0, start)
                    && other.endsIn(letters, end)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the other key ends in this one's last two segments. */
    boolean sharesParentAndEnding(Key other) {
        int last = starts.length() - 1;
        return last > 0 && other.endsIn(letters, starts.previousSetBit(last - 1));
    }

    /** Whether the other key ends in this one's last segment, and that is a telling one. */
    boolean sharesEnding(Key other) {
        int last = starts.length() - 1;
        return other.endsIn(letters, last) && !COMMON_ENDINGS.contains(letters.substring(last));
    }

    /** Whether the other key is this one's last segment, in several words, as {@code DB_TYPE} is of {@code app.dbType}. */
    boolean hasLostItsParentIn(Key other) {
        return other.starts.cardinality() > 1
                && other.letters.length() == letters.length() - (starts.length() - 1)
                && sharesEnding(other);
    }

    private boolean endsIn(String text, int from) {
        int offset = letters.length() - (text.length() - from);
        return offset >= 0 && starts.get(offset) && letters.regionMatches(offset, text, from, text.length() - from);
    }
}
