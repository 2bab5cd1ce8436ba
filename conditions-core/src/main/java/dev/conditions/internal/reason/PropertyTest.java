package dev.conditions.internal.reason;

import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.List;

/**
 * What a condition asks of a property.
 *
 * @param wanted such as "to be 'smtp'"
 * @param accepted the values that the annotation names as fitting
 * @param refused those that it names as not fitting
 */
public record PropertyTest(Kind kind, Phrase wanted, List<ResolvedProperty> accepted, List<ResolvedProperty> refused) {

    public enum Kind {
        SET,
        MISSING,
        /** Boot's test of presence, which {@code false} fails too. */
        NOT_FALSE,
        VALUE,
        ELEMENTS
    }

    public static final PropertyTest SET = new PropertyTest(Kind.SET, Phrase.of("to be set"), List.of(), List.of());

    public static final PropertyTest MISSING =
            new PropertyTest(Kind.MISSING, Phrase.of("to be missing"), List.of(), List.of());

    private static final List<ResolvedProperty> TRUE = List.of(ResolvedProperty.literal("flag", "true"));
    private static final List<ResolvedProperty> FALSE = List.of(ResolvedProperty.literal("flag", "false"));
    public static final PropertyTest ON = new PropertyTest(Kind.VALUE, Phrase.of("to be on"), TRUE, FALSE);
    public static final PropertyTest OFF = new PropertyTest(Kind.VALUE, Phrase.of("to be off"), FALSE, TRUE);

    /** Whether the verdict hangs on the value, which only then may be shown. */
    public boolean compares() {
        return kind == Kind.VALUE || kind == Kind.ELEMENTS;
    }
}
