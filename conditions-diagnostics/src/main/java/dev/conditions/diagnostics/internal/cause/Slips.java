package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a text is evidently another one, mistyped or mangled by its file's format. */
public final class Slips {

    private static final int SHORTEST_WORD = 3;

    /** Real words that are one edit from another: whoever writes one of them means it. */
    private static final Set<String> WORDS = Set.of(
            "amqp", "amqps", "async", "sync", "ftp", "ftps", "sftp", "gcp", "gcs", "http", "https", "imap", "imaps",
            "jms", "jmx", "jdbc", "odbc", "ldap", "ldaps", "mssql", "mysql", "none", "node", "redis", "rediss", "rest",
            "test", "text", "ses", "sms", "sns", "sqs", "smtp", "smtps", "json", "bson", "gson", "yaml", "preprod",
            "local", "lite", "live", "lock", "mock", "stage", "state", "nosql", "pgsql");

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w-]*+");

    private static final List<UnaryOperator<String>> REPAIRS = List.of(
            text -> text.replaceFirst("\\s+(#|//).*", ""),
            text -> text.replaceAll(
                    "^[\\s\\p{Z}\\p{Cf}\"'\u201c\u2018\\[]+|[\\s\\p{Z}\\p{Cf}\"'\u201d\u2019\\];,]+$", ""),
            text -> StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)
                            && !asUtf8(text).contains("\ufffd")
                    ? asUtf8(text)
                    : text,
            Slips::composed);

    private Slips() {}

    private static String asUtf8(String text) {
        return new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static String composed(String text) {
        // Loading the normaliser would cost each start some milliseconds.
        return text.chars().allMatch(letter -> letter < 128) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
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
        Boolean flag = Flags.parse(Value.literal("", repaired));
        if (flag != null && (word.equals("true") || word.equals("false"))) {
            return flag.toString().equals(word);
        }
        return repaired.equals(word) || isMistyped(repaired, word);
    }

    /** In a short word, another letter makes another word. */
    public static boolean isMistyped(String typed, String word) {
        return word.length() >= SHORTEST_WORD
                && Spelling.distance(typed, word) == 1
                && !WORDS.contains(typed)
                && !Spelling.differInNumber(typed, word)
                && typed.chars().anyMatch(Character::isLetter)
                && (word.length() > SHORTEST_WORD
                        || typed.length() > word.length()
                        || Spelling.hasSameLetters(typed, word));
    }

    /** The first of the texts that a test names as which the value was meant. */
    public static Optional<Value> meantAs(Value value, PropertyTest test) {
        return Stream.concat(test.accepted().stream(), test.refused().stream())
                .filter(named -> !value.isMissing()
                        && isMeantAs(
                                test.kind() == PropertyTest.Kind.ELEMENTS ? value.text() : value.untrimmed(),
                                named.text()))
                .findFirst();
    }

    /** The tested property with one of its values replaced. */
    public static Supposition corrected(PropertyReason reason, Value replaced, String text) {
        return Supposition.set(
                replaced.name(),
                reason.values().stream()
                        .filter(value -> value.name().equals(replaced.name()))
                        .map(value -> value.equals(replaced) ? text : value.text())
                        .collect(Collectors.joining(",")));
    }
}
