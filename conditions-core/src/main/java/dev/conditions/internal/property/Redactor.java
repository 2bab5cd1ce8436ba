package dev.conditions.internal.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the configuration's values in a sentence, in one pass over it. */
final class Redactor {

    /** Shorter values would mask ordinary words and numbers. */
    private static final int SHORTEST = 4;

    /** From this length on, a value is masked inside a longer word too, if its key looks secret. */
    private static final int SHORTEST_PART = 6;

    private record Known(String text, boolean secret) {}

    private final Map<String, List<Known>> byBeginning = new HashMap<>();

    Redactor(PropertyReader properties) {
        properties.forEachKey((source, key) -> {
            if (!JvmProperties.isOwn(source, key)) {
                add(key, String.valueOf(source.getProperty(key)).strip());
                try {
                    Value value = properties.valueAt(source, key);
                    add(key, value.text());
                    value.split().forEach(part -> add(key, part.text()));
                } catch (InvalidConditionException circular) {
                    // It has no other text than the one that is known already.
                }
            }
        });
    }

    private void add(String key, String text) {
        if (text.length() >= SHORTEST && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            byBeginning
                    .computeIfAbsent(text.substring(0, SHORTEST), beginning -> new ArrayList<>())
                    .add(new Known(text, text.length() >= SHORTEST_PART && Secrets.isSecretKey(key)));
        }
    }

    String redact(String sentence) {
        var safe = new StringBuilder();
        int position = 0;
        while (position < sentence.length()) {
            int length = longestValueAt(sentence, position);
            safe.append(length > 0 ? Secrets.MASK : sentence.substring(position, position + 1));
            position += Math.max(length, 1);
        }
        return safe.toString();
    }

    private int longestValueAt(String sentence, int start) {
        int longest = 0;
        String beginning = sentence.substring(start, Math.min(sentence.length(), start + SHORTEST));
        for (Known known : byBeginning.getOrDefault(beginning, List.of())) {
            int length = known.text().length();
            if (sentence.startsWith(known.text(), start)
                    && (known.secret()
                            || (!continues(sentence, start - 1, -1) && !continues(sentence, start + length, 1)))) {
                longest = Math.max(longest, length);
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
