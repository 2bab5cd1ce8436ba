package dev.conditions.cli.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compose reads an unquoted value as a number, a boolean or a date where it can, and gives the container Go's text for that. */
final class ComposeScalars {

    private static final Pattern INTEGER =
            Pattern.compile("([-+]?)(?:0x(\\p{XDigit}{1,16})|0o?([0-7]{1,21})|0b([01]{1,64})|([1-9]\\d{0,18}))");
    private static final int[] RADIXES = {16, 8, 2, 10};
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\.\\d++|\\d++(?:\\.\\d*+)?)(?:[eE][-+]?\\d++)?");
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d:\\d\\d)Z)?");

    private ComposeScalars() {}

    static String arriving(String written) {
        String digits = written.startsWith("_") ? written : written.replace("_", "");
        Matcher integer = INTEGER.matcher(digits);
        for (int form = 0; form < RADIXES.length && integer.matches(); form++) {
            if (integer.group(form + 2) != null) {
                return new BigInteger(integer.group(1) + integer.group(form + 2), RADIXES[form]).toString();
            }
        }
        if (DECIMAL.matcher(digits).matches() && Double.isFinite(Double.parseDouble(digits))) {
            return inGo(Double.parseDouble(digits));
        }
        Matcher date = DATE.matcher(written);
        if (date.matches()) {
            return date.group(1) + " " + (date.group(2) != null ? date.group(2) : "00:00:00") + " +0000 UTC";
        }
        return written.matches("True|TRUE|False|FALSE") ? written.toLowerCase(Locale.ROOT) : written;
    }

    private static String inGo(double number) {
        BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
        int exponent = shortest.precision() - shortest.scale() - 1;
        String digits = shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return exponent >= -4 && exponent < 6
                ? shortest.toPlainString()
                : String.format(Locale.ROOT, "%se%+03d", digits, exponent);
    }
}
