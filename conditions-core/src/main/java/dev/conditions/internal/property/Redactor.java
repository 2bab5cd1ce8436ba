package dev.conditions.internal.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the configuration's values in a sentence, in one pass over it. */
final class Redactor {

    /** Shorter values would mask ordinary words and numbers. */
    private static final int SHORTEST = 4;

    /** From this length on, a value is masked inside a longer word too, if its key looks secret. */
    private static final int SHORTEST_PART = 6;

    /** What tells where a secret is kept, or which class handles it, and is none itself. */
    private static final Pattern POINTER = Pattern.compile(
            "(?:classpath\\*?|file):[\\w./*-]++|\\$\\{[\\w.-]++}|(?:[a-z][a-z\\d]*+\\.){2,}[A-Z][\\w$]++");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");

    private record Known(String text, boolean secret, String shown) {}

    private final Map<String, List<Known>> byBeginning = new HashMap<>();

    private final boolean all;

    /** Unless {@code all}, it leaves the values that the rule would show. */
    Redactor(PropertyReader properties, boolean all) {
        this.all = all;
        properties.forEachKey((source, key) -> {
            if (!JvmProperties.isOwn(source, key)) {
                String written = String.valueOf(source.getProperty(key)).strip();
                try {
                    Value value = properties.valueAt(source, key);
                    boolean hidden = value.isHidden(Disclosure.BY_RULE);
                    Stream.concat(
                                    Stream.of(written, value.text()),
                                    value.split().stream().map(Value::text))
                            .distinct()
                            .forEach(text -> add(text, hidden, value.isSecret()));
                } catch (InvalidConditionException circular) {
                    add(written, true, Secrets.isSecretKey(key));
                }
            }
        });
    }

    private void add(String text, boolean hidden, boolean secret) {
        boolean pointer = POINTER.matcher(text).matches();
        String visible = all || hidden ? null : pointer ? text : PlainValues.visiblePart(text);
        if (!text.equals(visible)) {
            remember(new Known(
                    text, secret && text.length() >= SHORTEST_PART, visible != null ? visible : Secrets.MASK));
        }
        // A parser quotes the piece at which it stopped.
        String harmless = secret ? "" : Secrets.withoutCredentials(text);
        if (!pointer && !harmless.equals(text)) {
            BETWEEN_WORDS
                    .splitAsStream(text)
                    .filter(piece -> !harmless.contains(piece))
                    .forEach(piece -> remember(new Known(piece, false, Secrets.MASK)));
        }
    }

    private void remember(Known known) {
        String text = known.text();
        if (text.length() >= SHORTEST && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            byBeginning
                    .computeIfAbsent(beginningOf(text, 0), beginning -> new ArrayList<>())
                    .add(known);
        }
    }

    /** An enum's {@code valueOf} quotes a value in capitals. */
    private static String beginningOf(String text, int start) {
        return text.substring(start, Math.min(text.length(), start + SHORTEST)).toLowerCase(Locale.ROOT);
    }

    String redact(String sentence) {
        var safe = new StringBuilder();
        int position = 0;
        while (position < sentence.length()) {
            Known found = longestValueAt(sentence, position);
            safe.append(found != null ? found.shown() : sentence.substring(position, position + 1));
            position += found != null ? found.text().length() : 1;
        }
        return safe.toString();
    }

    private @Nullable Known longestValueAt(String sentence, int start) {
        Known longest = null;
        for (Known known : byBeginning.getOrDefault(beginningOf(sentence, start), List.of())) {
            int length = known.text().length();
            if (sentence.regionMatches(known.secret(), start, known.text(), 0, length)
                    && (known.secret()
                            || (!continues(sentence, start - 1, -1) && !continues(sentence, start + length, 1)))
                    && (longest == null
                            || length > longest.text().length()
                            || (length == longest.text().length()
                                    && known.shown().equals(Secrets.MASK)))) {
                longest = known;
            }
        }
        return longest;
    }

    /** Whether a word, or a dotted name, goes on at the index. */
    private static boolean continues(String sentence, int index, int direction) {
        return isInWord(sentence, index) || (sentence.startsWith(".", index) && isInWord(sentence, index + direction));
    }

    private static boolean isInWord(String sentence, int index) {
        return index >= 0 && index < sentence.length() && Character.isLetterOrDigit(sentence.charAt(index));
    }
}
