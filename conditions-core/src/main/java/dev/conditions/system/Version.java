package dev.conditions.system;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of a version, without its qualifier and without trailing zeros, so that 17 equals 17.0.0-ea. */
record Version(List<BigInteger> numbers) implements Comparable<Version> {

    private static final Pattern SHAPE = Pattern.compile("[vV]?+(\\d++(?:\\.\\d++){0,20}+)(.*+)");

    /** As in {@code -M1}, {@code .Final} and {@code +7}; {@code .x} is a wildcard, which is no version. */
    private static final Pattern QUALIFIER = Pattern.compile("(?!\\.[xX]\\b)[-+._~][A-Za-z0-9][\\w.+~-]*+");

    /** As in {@code 1.1.1w}. It needs a dotted number before it, or a commit's hash would pass for a version. */
    private static final Pattern ATTACHED_QUALIFIER = Pattern.compile("[A-Za-z][\\w.+~-]*+");

    private static final Pattern OLD_JAVA = Pattern.compile("^1\\.(\\d++(?:\\.\\d++)?+)(?:_(?=\\d))?+");
    private static final Pattern JAVA_UPDATE = Pattern.compile("^(\\d++)u(?=\\d)");

    /** Null if the text is no version. */
    static @Nullable Version parse(String text) {
        Matcher shape = SHAPE.matcher(text);
        if (!shape.matches()) {
            return null;
        }
        String dotted = shape.group(1);
        String rest = shape.group(2);
        boolean attached =
                dotted.contains(".") && ATTACHED_QUALIFIER.matcher(rest).matches();
        if (!rest.isEmpty() && !attached && !QUALIFIER.matcher(rest).matches()) {
            return null;
        }
        List<BigInteger> numbers =
                Arrays.stream(dotted.split("\\.", -1)).map(BigInteger::new).toList();
        int length = numbers.size();
        while (length > 0 && numbers.get(length - 1).signum() == 0) {
            length--;
        }
        return new Version(numbers.subList(0, length));
    }

    /** As {@link #parse}, where {@code 1.8.0_402} and {@code 8u402} are 8.0.402. */
    static @Nullable Version parseJava(String text) {
        String modern = OLD_JAVA.matcher(text).replaceFirst(old -> old.group().endsWith("_") ? "$1." : "$1");
        return parse(JAVA_UPDATE.matcher(modern).replaceFirst("$1.0."));
    }

    /** As {@code 20140411}, perhaps with the time of day. */
    boolean isDate() {
        return !numbers.isEmpty() && numbers.get(0).toString().length() >= "yyyyMMdd".length();
    }

    @Override
    public int compareTo(Version other) {
        return Arrays.compare(numbers.toArray(BigInteger[]::new), other.numbers.toArray(BigInteger[]::new));
    }
}
