package dev.conditions.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.BoundedPattern;
import dev.conditions.internal.property.EnumWords;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides {@link ConditionalOnPropertyValue}. */
final class OnPropertyValueCondition extends AnnotationCondition {

    OnPropertyValueCondition() {
        super(ConditionalOnPropertyValue.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        PropertyName name = attributes.propertyName();
        Choices anyOf = Choices.of(attributes, "anyOf");
        Choices noneOf = Choices.of(attributes, "noneOf");
        String regex = attributes.raw().getString("matches");
        BoundedPattern pattern = regex.isEmpty()
                ? null
                : BoundedPattern.compile(
                        regex, attributes.raw().getBoolean("ignoreCase"), name.toString(), name.isSecret());
        if (!anyOf.isGiven() && !noneOf.isGiven() && pattern == null) {
            throw attributes.notGiven("anyOf", "noneOf", "matches");
        }
        anyOf.requireOneOutside(noneOf, name);
        if (pattern != null
                && anyOf.isGiven()
                && Stream.concat(anyOf.texts().stream(), anyOf.lists().stream())
                        .noneMatch(text -> !noneOf.include(text) && pattern.covers(text.maskedIf(name.isSecret())))) {
            throw anyOf.excludedBy("matches", "anyOf", name);
        }
        Choices allowed = Choices.of(attributes, "allowed");
        ResolvedProperty defaultValue = attributes.value("defaultValue");
        if (allowed.isGiven()) {
            List<ResolvedProperty> named = new ArrayList<>(anyOf.unlessWhole(allowed::include));
            named.addAll(noneOf.unlessWhole(allowed::include));
            Stream.concat(named.stream(), Stream.ofNullable(defaultValue))
                    .forEach(text -> allowed.requireAmong(text.maskedIf(name.isSecret())));
        }
        return new ValueSpec(name, anyOf, noneOf, allowed, pattern, defaultValue);
    }

    /** A single value must pass each test that is given. */
    private record ValueSpec(
            PropertyName name,
            Choices anyOf,
            Choices noneOf,
            Choices allowed,
            @Nullable BoundedPattern pattern,
            @Nullable ResolvedProperty defaultValue)
            implements Spec {

        @Override
        public Reason evaluate(Facts facts) {
            ResolvedProperty found = facts.properties().value(name).or(defaultValue);
            boolean secret = found.secrecy().isSecret();
            ResolvedProperty value =
                    found.maskedIf(secret || anyOf.holdSecret() || noneOf.holdSecret() || allowed.holdSecret());
            if (!value.isMissing() && value.text().indexOf(',') >= 0) {
                refuseList(value);
            }
            if (allowed.isGiven() && !value.isMissing()) {
                allowed.requireAmong(value);
            }
            Phrase wanted = disclosure -> wanted(secret, disclosure);
            var test = new PropertyTest(PropertyTest.Kind.VALUE, wanted, anyOf.texts(), refused());
            Phrase state = disclosure -> value.words().describe(disclosure) + Choices.yamlAdvice(value, anyOf, noneOf);
            return new PropertyReason(facts.annotation(), passes(value), name.toString(), test, List.of(value), state);
        }

        /** Taken for one value, {@code prod,eu} would pass {@code noneOf = "prod"}. */
        private void refuseList(ResolvedProperty value) {
            List<ResolvedProperty> parts = value.split();
            List<ResolvedProperty> words =
                    parts.stream().filter(part -> EnumWords.isWord(part.text())).toList();
            if (parts.stream().allMatch(part -> part.text().matches("[\\p{L}\\d_.-]++"))
                    && Stream.of(anyOf, noneOf, allowed).noneMatch(choices -> choices.include(value))
                    && Stream.of(anyOf.onlyLiterals(), noneOf, allowed)
                            .anyMatch(choices -> choices.includeAnyOf(words))) {
                throw new InvalidConditionException(
                        name + " is " + value.words().describe() + ", a list, where one value is wanted",
                        "Give it a single value, or test the list with @ConditionalOnPropertyContains.");
            }
        }

        private List<ResolvedProperty> refused() {
            return allowed.isGiven()
                    ? allowed.texts().stream().filter(text -> !passes(text)).toList()
                    : noneOf.texts();
        }

        private boolean passes(ResolvedProperty value) {
            if (value.isMissing()) {
                return !anyOf.isGiven() && pattern == null;
            }
            return (!anyOf.isGiven() || anyOf.include(value))
                    && !noneOf.include(value)
                    && (pattern == null || pattern.covers(value));
        }

        private String wanted(boolean secret, Disclosure disclosure) {
            var tests = new StringJoiner(" and ");
            if (anyOf.isGiven()) {
                tests.add("to be " + anyOf.shown("one of", secret, disclosure));
            }
            if (noneOf.isGiven()) {
                tests.add("not to be " + noneOf.shown("one of", secret, disclosure));
            }
            if (pattern != null) {
                tests.add("to match " + pattern.shown(secret));
            }
            return tests.toString();
        }
    }
}
