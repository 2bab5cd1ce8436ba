package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.expression.Relation;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides {@link ConditionalOnPropertyRange}. */
final class OnPropertyRangeCondition extends AnnotationCondition {

    OnPropertyRangeCondition() {
        super(ConditionalOnPropertyRange.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        PropertyName name = attributes.propertyName();
        Bound lower = Bound.either(
                Bound.read("atLeast", Relation.AT_LEAST, attributes, name),
                Bound.read("above", Relation.ABOVE, attributes, name));
        Bound upper = Bound.either(
                Bound.read("atMost", Relation.AT_MOST, attributes, name),
                Bound.read("below", Relation.BELOW, attributes, name));
        List<Bound> bounds = lower == null
                ? (upper == null ? List.of() : List.of(upper))
                : upper == null ? List.of(lower) : List.of(lower, upper);
        if (bounds.isEmpty()) {
            throw attributes.notGiven("atLeast", "above", "atMost", "below");
        }
        if (lower != null && upper != null) {
            lower.requireRoomUpTo(upper, name);
        }
        Quantity quantity = bounds.get(0).quantity();
        ResolvedProperty givenUnit = attributes.value("unit");
        String unit = quantity.unit(givenUnit);
        ResolvedProperty defaultValue = attributes.value("defaultValue");
        if (defaultValue != null && quantity.parse(defaultValue.text(), unit) == null) {
            throw defaultValue.maskedIf(name.isSecret()).words().invalid(quantity.accepted);
        }
        return new RangeSpec(name, bounds, quantity, unit, givenUnit != null, defaultValue);
    }

    /** A value must lie within one or two bounds of one kind. */
    private record RangeSpec(
            PropertyName name,
            List<Bound> bounds,
            Quantity quantity,
            String unit,
            boolean unitGiven,
            @Nullable ResolvedProperty defaultValue)
            implements Spec {

        @Override
        public Reason evaluate(Facts facts) {
            ResolvedProperty value = facts.properties().value(name).or(defaultValue);
            if (value.isMissing()) {
                return reason(false, value, unit, facts);
            }
            String declared = !unitGiven && value.propertySource() != null && isBare(value)
                    ? facts.guess(new UnitGuess(name.toString(), quantity))
                    : null;
            String read = declared != null ? declared : unit;
            BigDecimal amount = quantity.parse(value.text(), read);
            if (amount == null) {
                throw value.words().invalid(quantity.accepted);
            }
            boolean match = true;
            for (Bound bound : bounds) {
                match &= bound.admits(amount);
            }
            return reason(match, value, read, facts);
        }

        private Reason reason(boolean match, ResolvedProperty value, String read, Facts facts) {
            Phrase wanted = disclosure -> bounds.stream()
                    .map(bound -> bound.shown(value.secrecy().isSecret(), disclosure))
                    .collect(Collectors.joining(" and ", "to be ", ""));
            Phrase state =
                    disclosure -> value.words().describe(disclosure) + (isBare(value) ? ", read in " + read : "");
            var test = new PropertyTest(PropertyTest.Kind.VALUE, wanted, List.of(), List.of());
            return new PropertyReason(facts.annotation(), match, name.toString(), test, List.of(value), state);
        }

        private boolean isBare(ResolvedProperty value) {
            return !value.isMissing() && quantity != Quantity.NUMBER && Quantity.of(value.text()) == Quantity.NUMBER;
        }
    }
}
