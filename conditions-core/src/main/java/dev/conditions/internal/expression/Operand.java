package dev.conditions.internal.expression;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison.
 *
 * @param bare whether it is a placeholder outside quotes
 * @param steps what is done to its text before it is compared
 */
public record Operand(Kind kind, boolean bare, Template template, List<Step> steps) {

    public enum Kind {
        TEXT,
        NUMBER,
        TRUTH,
        NULL,
        /** Whatever it is compared with. */
        ANY
    }

    public enum Step {
        /** Only turns null into the empty text. */
        AS_TEXT(""),
        TRIM(""),
        STRIP(""),
        LOWER_CASE(" when in lower case"),
        UPPER_CASE(" when in upper case"),
        LENGTH(" characters long");

        /** Follows what is wanted. */
        final String words;

        Step(String words) {
            this.words = words;
        }

        String apply(String text) {
            return switch (this) {
                case AS_TEXT -> text;
                case TRIM -> text.trim();
                case STRIP -> text.strip();
                case LOWER_CASE -> text.toLowerCase(Locale.ROOT);
                case UPPER_CASE -> text.toUpperCase(Locale.ROOT);
                case LENGTH -> Integer.toString(text.length());
            };
        }
    }

    static Operand of(Kind kind, Template template) {
        return new Operand(kind, kind == Kind.ANY, template, List.of());
    }

    static Operand literal(Kind kind, String text) {
        return of(kind, new Template.Fixed(text));
    }

    Operand as(Kind other) {
        return new Operand(other, bare, template, steps);
    }

    Operand then(Step step) {
        Kind result = step == Step.LENGTH ? Kind.NUMBER : Kind.TEXT;
        List<Step> all = Stream.concat(steps.stream(), Stream.of(step)).toList();
        return template instanceof Template.Fixed fixed
                ? literal(result, step.apply(fixed.text()))
                : new Operand(result, bare, template, all);
    }

    /** Null if it has a placeholder. */
    @Nullable
    String literal() {
        return template instanceof Template.Fixed fixed ? fixed.text() : null;
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.ANY;
    }

    boolean isLength() {
        return steps.contains(Step.LENGTH);
    }
}
