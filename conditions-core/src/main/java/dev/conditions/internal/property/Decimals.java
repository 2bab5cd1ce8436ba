package dev.conditions.internal.property;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** Reads a decimal number in linear time, where {@link BigDecimal} takes many seconds for a megabyte of digits. */
public final class Decimals {

    private static final int MOST_DIGITS = 1000;
    private static final Pattern DECIMAL = Pattern.compile("([+-]?)(?=\\.?\\d)(\\d*+)\\.?(\\d*+)([eE][+-]?\\d++)?");

    private Decimals() {}

    /**
     * The result compares with any number of up to {@value #MOST_DIGITS} significant digits as the text does. Throws
     * {@link NumberFormatException} or, for an exponent out of range, {@link ArithmeticException}.
     */
    public static BigDecimal parse(String text) {
        if (text.length() <= MOST_DIGITS) {
            return new BigDecimal(text);
        }
        Matcher parts = DECIMAL.matcher(text);
        if (!parts.matches()) {
            throw new NumberFormatException();
        }
        String digits = StringUtils.trimLeadingCharacter(parts.group(2) + parts.group(3), '0');
        int kept = Math.min(digits.length(), MOST_DIGITS);
        // One more digit stands for all that are dropped.
        char rest = digits.chars().skip(kept).allMatch(digit -> digit == '0') ? '0' : '1';
        String exponent = Objects.requireNonNullElse(parts.group(4), "");
        return new BigDecimal(parts.group(1) + digits.substring(0, kept) + rest + exponent)
                .scaleByPowerOfTen(digits.length() - kept - 1 - parts.group(3).length());
    }
}
