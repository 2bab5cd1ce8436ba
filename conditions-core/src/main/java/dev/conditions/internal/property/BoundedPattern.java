package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A regular expression that gives up, with an error, where it would overflow the stack or hold up the start. */
public final class BoundedPattern {

    /** Counting steps, not time, gives every machine the same answer. This allows many passes over a megabyte. */
    private static final int MOST_STEPS = 20_000_000;

    /** A quoted run, an escape, a bracket of a character class, or, as group 1, the opening of a group. */
    private static final Pattern SYNTAX = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|\\z)|\\\\c?.|\\[\\^?]?|]|(\\((?:\\?(?:<?[=!]|<\\w+>|[\\w-]*:|>)|(?!\\s*\\?)))",
            Pattern.DOTALL);

    private final String regex;
    private final Pattern pattern;

    private BoundedPattern(String regex, int flags) {
        // A syntax error is found in the text as its author wrote it.
        this.regex = Pattern.compile(regex, flags).pattern();
        this.pattern = Pattern.compile(withMeteredGroups(regex), flags);
    }

    /**
     * Groups that match the empty text can repeat for hours without reading a character. So each begins with an empty
     * look-ahead, which always holds and makes the matcher ask for the text's length.
     */
    private static String withMeteredGroups(String regex) {
        var metered = new StringBuilder();
        int classes = 0;
        Matcher token = SYNTAX.matcher(regex);
        while (token.find()) {
            char first = token.group().charAt(0);
            classes = Math.max(0, classes + (first == '[' ? 1 : first == ']' ? -1 : 0));
            token.appendReplacement(metered, classes == 0 && token.group(1) != null ? "$0(?=)" : "$0");
        }
        return token.appendTail(metered).toString();
    }

    public static BoundedPattern compile(String regex, boolean ignoreCase, String property, boolean secret) {
        try {
            return new BoundedPattern(regex, ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
        } catch (PatternSyntaxException broken) {
            String detail =
                    secret ? Secrets.MASK : Texts.quote(regex) + " (" + Texts.escape(broken.getDescription()) + ")";
            throw new InvalidConditionException(
                    "matches, for " + property + ", is not a regular expression: " + detail,
                    "Use the syntax of java.util.regex.Pattern.");
        }
    }

    public boolean covers(ResolvedProperty value) {
        return covers(value.text(), value);
    }

    /** For a text that was made of the value, which an error names. */
    public boolean covers(String text, ResolvedProperty value) {
        try {
            return pattern.matcher(new MeteredText(text))
                    .useTransparentBounds(true)
                    .matches();
        } catch (StackOverflowError | OutOfSteps tooMuch) {
            throw new InvalidConditionException(
                    value.name() + " is " + value.words().describe() + ", on which the regular expression "
                            + shown(value.secrecy().isSecret()) + " takes too much work",
                    "Use an expression that backtracks less, such as [ab]*+ in place of (a|b)*.");
        }
    }

    public String shown(boolean secret) {
        return secret ? Secrets.MASK : Texts.quote(regex);
    }

    private static final class MeteredText implements CharSequence {

        private final String text;
        private int steps;

        MeteredText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        private void step() {
            if (++steps > MOST_STEPS) {
                throw new OutOfSteps();
            }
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
