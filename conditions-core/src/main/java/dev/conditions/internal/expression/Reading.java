package dev.conditions.internal.expression;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.Decimals;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an operand is in this configuration.
 *
 * @param sources the properties that were read for it; the first is the one that it is about
 * @param unset its placeholders that have neither a value nor a default
 */
public record Reading(Operand.Kind kind, String text, boolean isNull, List<Elements> sources, List<String> unset) {

    /** SpEL's further ways to write a number: {@code 0x1F}, {@code 7L}, {@code 0.5f}, {@code 0.5d}. Not {@code 7d}, a duration. */
    private static final Pattern SPEL_NUMBER =
            Pattern.compile("(?i)([+-]?)(?:0x(\\p{XDigit}{1,16}+)L?|[\\d.]++(?:e[+-]?\\d++)?[Lf]|\\d++\\.\\d++d)");

    /** The sources' state, which completes "it is …" for the first of them. */
    static String describe(List<Elements> sources, Function<Elements, String> wording) {
        var words = new StringBuilder(wording.apply(sources.get(0)));
        for (Elements other : sources.subList(1, sources.size())) {
            words.append(", and ")
                    .append(Texts.escape(other.whole().name()))
                    .append(" is ")
                    .append(wording.apply(other));
        }
        return words.toString();
    }

    static String shown(Elements source, Disclosure disclosure) {
        return source.values().size() > 1
                ? source.describe(disclosure)
                : source.whole().words().describe(disclosure);
    }

    boolean isSecret() {
        for (Elements source : sources) {
            if (source.isSecret()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a key that it has read is set, but blank or unresolved. */
    boolean isSetAndMissing() {
        for (Elements source : sources) {
            if (source.values().isEmpty() && !source.whole().isAbsent()) {
                return true;
            }
        }
        return false;
    }

    String key() {
        return sources.get(0).whole().name();
    }

    boolean flag() {
        Boolean flag = text.isBlank() ? Boolean.FALSE : Flags.parse(text.strip());
        if (flag == null) {
            throw invalid(Flags.WORDS);
        }
        return flag;
    }

    BigDecimal number() {
        BigDecimal number = asNumber();
        if (number == null) {
            throw invalid("a number, such as 7 or 0.5");
        }
        return number;
    }

    @Nullable
    BigDecimal asNumber() {
        String digits = text.strip();
        try {
            // Only a number with a letter in it can be one of SpEL's own forms.
            Matcher spel = hasLetter(digits) ? SPEL_NUMBER.matcher(digits) : null;
            if (spel == null || !spel.matches()) {
                return Decimals.parse(digits);
            }
            return spel.group(2) != null
                    ? new BigDecimal(new BigInteger(spel.group(1) + spel.group(2), 16))
                    : Decimals.parse(digits.substring(0, digits.length() - 1));
        } catch (NumberFormatException | ArithmeticException other) {
            return null;
        }
    }

    boolean isTrueOrFalse() {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }

    private InvalidConditionException invalid(String accepted) {
        return new InvalidConditionException(
                sources.isEmpty()
                        ? "a literal in its expression is of the wrong kind"
                        : Texts.escape(key()) + " is "
                                + describe(sources, source -> shown(source.maskedIf(isSecret()), Disclosure.BY_RULE)),
                "Use " + accepted + ".");
    }

    private static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '9') {
                return true;
            }
        }
        return false;
    }
}
