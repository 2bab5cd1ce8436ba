package dev.conditions.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.expression.Relation;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Disclosure;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One end of a range. */
record Bound(Relation relation, ResolvedProperty written, Quantity quantity, BigDecimal amount) {

    /** The bound that one of two attributes gives, if any. */
    static @Nullable Bound either(@Nullable Bound inclusive, @Nullable Bound exclusive) {
        if (inclusive != null && exclusive != null) {
            throw new InvalidConditionException(
                    "it has both " + inclusive.written.name() + " and " + exclusive.written.name(),
                    "Remove one of them.");
        }
        return inclusive != null ? inclusive : exclusive;
    }

    static @Nullable Bound read(String attribute, Relation relation, Attributes attributes, PropertyName property) {
        ResolvedProperty given = attributes.value(attribute);
        if (given == null) {
            return null;
        }
        ResolvedProperty written = given.maskedIf(property.isSecret());
        Quantity quantity = Quantity.of(written.text());
        BigDecimal amount = quantity.parse(written.text(), quantity.unit(null));
        if (amount == null) {
            throw written.words().invalid("a number (30.5), a duration (30s, PT1M) or a data size (10MB)");
        }
        return new Bound(relation, written, quantity, amount);
    }

    /** Throws unless some value can meet both this lower bound and the upper one. */
    void requireRoomUpTo(Bound upper, PropertyName property) {
        if (quantity != upper.quantity) {
            throw new InvalidConditionException(
                    named() + " is " + quantity.noun + ", but " + upper.named() + " is " + upper.quantity.noun,
                    "Use bounds of one kind, and write the unit of a duration or data size in each.");
        }
        // Decimals lie densely, but there is nothing between one byte or nanosecond and the next.
        boolean room = quantity == Quantity.NUMBER
                ? admits(upper.amount) && upper.admits(amount)
                : upper.admits(relation == Relation.ABOVE ? amount.add(BigDecimal.ONE) : amount);
        if (!room) {
            throw new InvalidConditionException(
                    "no value of " + property + " can meet both " + named() + " and " + upper.named(),
                    "Put the lower bound below the upper one.");
        }
    }

    boolean admits(BigDecimal value) {
        return relation.holdsFor(value.compareTo(amount));
    }

    String shown(boolean secret, Disclosure disclosure) {
        String words = relation.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return words + " " + written.maskedIf(secret).words().shown(disclosure);
    }

    private String named() {
        return written.name() + " = " + written.words().shown()
                + written.origin().inParentheses();
    }
}
