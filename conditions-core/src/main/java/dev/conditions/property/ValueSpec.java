package dev.conditions.property;

import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A single value must pass each test that is given. */
record ValueSpec(
        PropertyName name,
        Choices anyOf,
        Choices noneOf,
        @Nullable BoundedPattern pattern,
        @Nullable Value defaultValue)
        implements Spec {

    static ValueSpec of(Attributes attributes) {
        PropertyName name = attributes.propertyName();
        Choices anyOf = Choices.of(attributes, "anyOf");
        Choices noneOf = Choices.of(attributes, "noneOf");
        String regex = attributes.raw().getString("matches");
        BoundedPattern pattern = regex.isEmpty()
                ? null
                : BoundedPattern.compile(regex, attributes.raw().getBoolean("ignoreCase"), name);
        if (!anyOf.isGiven() && !noneOf.isGiven() && pattern == null) {
            throw attributes.notGiven("anyOf", "noneOf", "matches");
        }
        anyOf.requireOneOutside(noneOf, name);
        if (pattern != null
                && anyOf.isGiven()
                && anyOf.texts().stream()
                        .noneMatch(text -> !noneOf.include(text) && pattern.covers(text.maskedIf(name.isSecret())))) {
            throw anyOf.excludedBy("matches", "anyOf", name);
        }
        return new ValueSpec(name, anyOf, noneOf, pattern, attributes.value("defaultValue"));
    }

    @Override
    public Verdict evaluate(Facts facts) {
        Value value = facts.properties().value(name).or(defaultValue);
        boolean secret = value.isSecret();
        value = value.maskedIf(secret || anyOf.holdSecret() || noneOf.holdSecret());
        String found = value.describe() + Choices.yamlAdvice(value, anyOf, noneOf);
        return Verdict.on(name, passes(value), wanted(secret), found);
    }

    private boolean passes(Value value) {
        if (value.isMissing()) {
            return !anyOf.isGiven() && pattern == null;
        }
        return (!anyOf.isGiven() || anyOf.include(value))
                && !noneOf.include(value)
                && (pattern == null || pattern.covers(value));
    }

    private String wanted(boolean secret) {
        var tests = new StringJoiner(" and ");
        if (anyOf.isGiven()) {
            tests.add("to be " + anyOf.shown("one of", secret));
        }
        if (noneOf.isGiven()) {
            tests.add("not to be " + noneOf.shown("one of", secret));
        }
        if (pattern != null) {
            tests.add("to match " + pattern.shown(secret));
        }
        return tests.toString();
    }
}
