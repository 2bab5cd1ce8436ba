package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a text is evidently another one, mistyped or mangled by its file's format. */
public final class Typos {

    private static final int SHORTEST_WORD = 3;

    /** Real words that are one edit from another: whoever writes one of them means it. */
    private static final Set<String> WORDS = Set.of(
            "amqp", "amqps", "async", "sync", "ftp", "ftps", "sftp", "gcp", "gcs", "http", "https", "imap", "imaps",
            "jms", "jmx", "jdbc", "odbc", "ldap", "ldaps", "mssql", "mysql", "none", "node", "redis", "rediss", "rest",
            "test", "text", "ses", "sms", "sns", "sqs", "smtp", "smtps", "json", "bson", "gson", "yaml", "preprod",
            "local", "lite", "live", "lock", "mock", "stage", "state", "nosql", "pgsql");

    /** Two names of one product, of which an application mostly knows one. */
    private static final Set<Set<String>> SYNONYMS =
            Set.of(Set.of("postgres", "postgresql"), Set.of("mongo", "mongodb"));

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w-]*+");

    private static final List<UnaryOperator<String>> REPAIRS = List.of(
            text -> text.replaceFirst("(\\s+(#|//)|#.).*", ""),
            text -> text.replaceAll(
                    "^[\\s\\p{Z}\\p{Cf}\"'\u201c\u2018\\[]+|[\\s\\p{Z}\\p{Cf}\"'\u201d\u2019\\];,]+$", ""),
            text -> StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)
                            && !asUtf8(text).contains("\ufffd")
                    ? asUtf8(text)
                    : text,
            Typos::composed);

    private Typos() {}

    private static String asUtf8(String text) {
        return new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static String composed(String text) {
        // Loading the normaliser would cost each start some milliseconds.
        return text.chars().allMatch(letter -> letter < 128) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    public static boolean isMeantAs(String typed, String wanted) {
        if (typed.equals(wanted) || typed.length() > wanted.length() + 100) {
            return false;
        }
        String repaired = typed;
        for (UnaryOperator<String> repair :
                PLAIN_WORD.matcher(typed).matches() ? List.<UnaryOperator<String>>of() : REPAIRS) {
            repaired = repair.apply(repaired);
        }
        repaired = repaired.toLowerCase(Locale.ROOT);
        String word = composed(wanted).toLowerCase(Locale.ROOT);
        Boolean flag = Flags.parse(ResolvedProperty.literal("", repaired));
        if (flag != null && (word.equals("true") || word.equals("false"))) {
            return flag.toString().equals(word);
        }
        return repaired.equals(word) || isMistyped(repaired, word) || SYNONYMS.contains(Set.of(repaired, word));
    }

    /** In a short word, another letter makes another word, also where that is a part, as in {@code prod-us}. So does another first letter. */
    public static boolean isMistyped(String typed, String wanted) {
        if (Spelling.distance(typed, wanted) != 1
                || differInNumber(typed, wanted)
                || typed.chars().noneMatch(Character::isLetter)) {
            return false;
        }
        if (Spelling.squash(typed).equals(Spelling.squash(wanted))) {
            return true;
        }
        int edit = Arrays.mismatch(typed.toCharArray(), wanted.toCharArray());
        int length = wordAround(wanted, edit).length();
        boolean firstLetter = edit == 0 || !Character.isLetter(wanted.charAt(edit - 1));
        if (firstLetter && !wanted.equals("true") && length <= SHORTEST_WORD + 1 && !hasSameLetters(typed, wanted)) {
            return false;
        }
        return length >= SHORTEST_WORD
                && !WORDS.contains(wordAround(typed, edit))
                && (length > SHORTEST_WORD || typed.length() > wanted.length() || hasSameLetters(typed, wanted));
    }

    /** Whether a word is one edit from another or, if that is long, two. */
    static boolean mayBeMistyped(String typed, String wanted) {
        // Each edit adds one letter and drops one at most.
        if (Math.abs(typed.length() - wanted.length()) > 2
                || Long.bitCount(lettersOf(typed) ^ lettersOf(wanted)) > 4
                || (!digitsOf(typed).isEmpty() && differInNumber(typed, wanted))) {
            return false;
        }
        int edits = Spelling.distance(typed, wanted);
        return wanted.length() < SHORTEST_WORD
                ? edits == 1 && (typed.length() > wanted.length() || hasSameLetters(typed, wanted))
                : edits == 1 || (edits == 2 && wanted.length() >= 2 * SHORTEST_WORD);
    }

    /** Whether two keys part in real words, as {@code HTTPS_PROXY} and {@code http.proxy} do. */
    public static boolean partInWords(String typedKey, String wantedKey) {
        String typed = dotted(typedKey);
        String wanted = dotted(wantedKey);
        int edit = Arrays.mismatch(typed.toCharArray(), wanted.toCharArray());
        if (edit < 0) {
            return false;
        }
        String one = wordAround(typed, edit);
        String other = wordAround(wanted, edit);
        // Two other letters, as in import and export, are seldom a slip of the fingers.
        return !one.equals(other)
                && ((WORDS.contains(one) && WORDS.contains(other))
                        || (one.length() == other.length()
                                && Spelling.distance(one, other) > 1
                                && !hasSameLetters(one, other)));
    }

    private static String dotted(String key) {
        return key.toLowerCase(Locale.ROOT).replace('_', '.');
    }

    private static String wordAround(String text, int index) {
        int start = index;
        int end = index;
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    /** Whether one name is the other with two more letters, as {@code postgresql} is {@code postgres}. */
    public static boolean isLongerOrShorter(String one, String other) {
        String shorter = (one.length() < other.length() ? one : other).toLowerCase(Locale.ROOT);
        String longer = (one.length() < other.length() ? other : one).toLowerCase(Locale.ROOT);
        return shorter.length() > SHORTEST_WORD + 1
                && longer.length() == shorter.length() + 2
                && longer.startsWith(shorter)
                && longer.matches("[a-z]++");
    }

    /** The first of the texts that a test names as which the value was meant. */
    public static Optional<ResolvedProperty> meantAs(ResolvedProperty value, PropertyTest test) {
        String typed = test.kind() == PropertyTest.Kind.ELEMENTS ? value.text() : value.untrimmed();
        return Stream.concat(test.accepted().stream(), test.refused().stream())
                .filter(named -> isMeantAs(typed, named.text()) || isLongerOrShorter(value.text(), named.text()))
                .filter(any -> !value.isMissing())
                .findFirst();
    }

    /** The tested property with one of its values replaced. */
    public static PropertyOverride corrected(PropertyReason reason, ResolvedProperty replaced, String text) {
        return PropertyOverride.set(
                replaced.name(),
                reason.values().stream()
                        .filter(value -> value.name().equals(replaced.name()))
                        .map(value -> value.equals(replaced) ? text : value.text())
                        .collect(Collectors.joining(",")));
    }

    /** Whether two words have other digits, as {@code qa} and {@code qa2} have: that is a choice, not a typo. */
    public static boolean differInNumber(String one, String other) {
        return !digitsOf(one).equals(digitsOf(other));
    }

    private static long lettersOf(String word) {
        long letters = 0;
        for (int i = 0; i < word.length(); i++) {
            letters |= 1L << word.charAt(i);
        }
        return letters;
    }

    private static String digitsOf(String word) {
        var digits = new StringBuilder(0);
        for (int i = 0; i < word.length(); i++) {
            if (Character.isDigit(word.charAt(i))) {
                digits.append(word.charAt(i));
            }
        }
        return digits.toString();
    }

    /** Whether two words have the same letters, in whatever order. */
    public static boolean hasSameLetters(String one, String other) {
        return Arrays.equals(
                one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }
}
