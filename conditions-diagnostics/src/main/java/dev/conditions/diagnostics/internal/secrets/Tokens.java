package dev.conditions.diagnostics.internal.secrets;

import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the runs of characters that look like a token, a hash or Base64, and not like words or a name in code. */
public final class Tokens {

    private static final int SHORTEST = 16;

    /** A run is a token if so many among any {@link #SHORTEST} of its characters are in no word. */
    private static final int ODD_CHARACTERS = 9;

    private static final Pattern RUN = Pattern.compile("[\\w+/=~!#$%^&*-]{" + SHORTEST + ",}+");

    /** An abbreviation or a short number between separators, as group 1, or else a word of a name in camel case. */
    private static final Pattern PART = Pattern.compile(
            "((?<!\\p{Alnum})(?:[a-z]{1,5}+\\d?|[A-Z]{1,5}+\\d?|\\d{1,4}+)(?!\\p{Alnum})|[-_/.:,;\\s])|[A-Z]?[a-z]++|[A-Z]+(?![a-z])");

    private static final Pattern WORD = Pattern.compile(
            "(?i)(?=.*[aeiouy])(?!.*(?:[^aeiouy]{6}|q[^ul]|[jvz][^aeiouy]|[^aeiouyn][xz]|(.)\\1\\1)).{3,20}"
                    + "|Of|To|In|By|Is|On|Id|As|Jdbc|Http|Sql|Xml|Ssl|Jwt|Mvc");

    private Tokens() {}

    /** The positions in the sentence that are part of a token. */
    public static BitSet in(String sentence) {
        var found = new BitSet();
        RUN.matcher(sentence)
                .results()
                .filter(run -> isToken(run.group()))
                .forEach(run -> found.set(run.start(), run.end()));
        return found;
    }

    private static boolean isToken(String run) {
        BitSet odd = outsideWords(run);
        return IntStream.rangeClosed(0, run.length() - SHORTEST)
                .anyMatch(start -> odd.get(start, start + SHORTEST).cardinality() >= ODD_CHARACTERS);
    }

    /** The positions of the characters that belong to no word, short number or separator. */
    public static BitSet outsideWords(String text) {
        var odd = new BitSet();
        odd.set(0, text.length());
        PART.matcher(text)
                .results()
                .filter(part ->
                        part.group(1) != null || WORD.matcher(part.group()).matches())
                .forEach(part -> odd.clear(part.start(), part.end()));
        return odd;
    }
}
