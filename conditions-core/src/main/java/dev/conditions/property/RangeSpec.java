package dev.conditions.property;

import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A value must lie within one or two bounds of one kind. */
record RangeSpec(
        PropertyName name,
        List<Bound> bounds,
        Quantity quantity,
        String unit,
        @Nullable Value defaultValue) implements Spec {

    static RangeSpec of(Attributes attributes) {
        PropertyName name = attributes.propertyName();
        Bound lower = Bound.either(Bound.Relation.AT_LEAST, Bound.Relation.ABOVE, attributes, name);
        Bound upper = Bound.either(Bound.Relation.AT_MOST, Bound.Relation.BELOW, attributes, name);
        List<Bound> bounds = new ArrayList<>(2);
        if (lower != null) {
            bounds.add(lower);
        }
        if (upper != null) {
            bounds.add(upper);
        }
        if (bounds.isEmpty()) {
            throw attributes.notGiven("atLeast", "above", "atMost", "below");
        }
        if (lower != null && upper != null) {
            lower.requireRoomUpTo(upper, name);
        }
        Quantity quantity = bounds.get(0).quantity();
        String unit = quantity.unit(attributes.value("unit"));
        Value defaultValue = attributes.value("defaultValue");
        if (defaultValue != null && quantity.parse(defaultValue.text(), unit) == null) {
            throw defaultValue.maskedIf(name.isSecret()).invalid(quantity.accepted());
        }
        return new RangeSpec(name, bounds, quantity, unit, defaultValue);
    }

    @Override
    public Verdict evaluate(Facts facts) {
        Value value = facts.properties().value(name).or(defaultValue);
        boolean secret = value.isSecret();
        var wanted = new StringJoiner(" and ", "to be ", "");
        for (Bound bound : bounds) {
            wanted.add(bound.shown(secret));
        }
        String found = value.describe();
        if (value.isMissing()) {
            return Verdict.on(name, false, wanted.toString(), found);
        }
        BigDecimal amount = quantity.parse(value.text(), unit);
        if (amount == null) {
            throw value.invalid(quantity.accepted());
        }
        boolean match = true;
        for (Bound bound : bounds) {
            match &= bound.admits(amount);
        }
        boolean bare = quantity != Quantity.NUMBER && Quantity.of(value.text()) == Quantity.NUMBER;
        return Verdict.on(name, match, wanted.toString(), bare ? found + ", read in " + unit : found);
    }
}
