package dev.conditions.internal.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression that gives up, with an error, where it would overflow the stack or hold up the start. */
public record BoundedPattern(Pattern pattern) {

    /** Counting steps, not time, gives every machine the same answer. This allows many passes over a megabyte. */
    private static final int MOST_STEPS = 20_000_000;

    public static BoundedPattern compile(String regex, boolean ignoreCase, String property, boolean secret) {
        try {
            return new BoundedPattern(
                    Pattern.compile(regex, ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
        } catch (PatternSyntaxException broken) {
            String detail =
                    secret ? Secrets.MASK : Texts.quote(regex) + " (" + Texts.escape(broken.getDescription()) + ")";
            throw new InvalidConditionException(
                    "matches, for " + property + ", is not a regular expression: " + detail,
                    "Use the syntax of java.util.regex.Pattern.");
        }
    }

    public boolean covers(Value value) {
        return covers(value.text(), value);
    }

    /** For a text that was made of the value, which an error names. */
    public boolean covers(String text, Value value) {
        try {
            return pattern.matcher(new MeteredText(text)).matches();
        } catch (StackOverflowError | OutOfSteps tooMuch) {
            throw new InvalidConditionException(
                    value.name() + " is " + value.describe() + ", on which the regular expression "
                            + shown(value.isSecret()) + " takes too much work",
                    "Use an expression that backtracks less, such as [ab]*+ in place of (a|b)*.");
        }
    }

    public String shown(boolean secret) {
        return secret ? Secrets.MASK : Texts.quote(pattern.pattern());
    }

    private static final class MeteredText implements CharSequence {

        private final String text;

        private int steps;

        MeteredText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new OutOfSteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final class OutOfSteps extends RuntimeException {

        private static final long serialVersionUID = 1L;
    }
}
