package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Decides {@link ConditionalOnPropertyContains}. */
final class OnPropertyContainsCondition extends AnnotationCondition {

    OnPropertyContainsCondition() {
        super(ConditionalOnPropertyContains.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        PropertyName name = attributes.propertyName();
        Choices anyOf = Choices.of(attributes, "anyOf");
        Choices allOf = Choices.of(attributes, "allOf");
        Choices noneOf = Choices.of(attributes, "noneOf");
        if (!anyOf.isGiven() && !allOf.isGiven() && !noneOf.isGiven()) {
            throw attributes.notGiven("anyOf", "allOf", "noneOf");
        }
        anyOf.requireOneOutside(noneOf, name);
        if (noneOf.includeAnyOf(allOf.texts())) {
            throw allOf.excludedBy("noneOf", "allOf", name);
        }
        return new ContainsSpec(name, anyOf, allOf, noneOf, attributes.splitValues("defaultValue"));
    }

    /** The elements of a list, or the keys of a map, must pass each test that is given. */
    private record ContainsSpec(
            PropertyName name, Choices anyOf, Choices allOf, Choices noneOf, List<ResolvedProperty> defaults)
            implements Spec {

        @Override
        public Reason evaluate(Facts facts) {
            Elements elements = facts.properties()
                    .elements(name, NestedKeyGuess.nesting(facts, false))
                    .or(defaults);
            List<ResolvedProperty> values = elements.values();
            boolean match = (!anyOf.isGiven() || anyOf.includeAnyOf(values))
                    && allOf.areAllAmong(values)
                    && !noneOf.includeAnyOf(values);
            boolean secret = elements.isSecret();
            Elements shown =
                    elements.maskedIf(secret || anyOf.holdSecret() || allOf.holdSecret() || noneOf.holdSecret());
            List<ResolvedProperty> accepted = allOf.isGiven()
                    ? Stream.concat(anyOf.texts().stream(), allOf.texts().stream())
                            .toList()
                    : anyOf.texts();
            var test = new PropertyTest(
                    PropertyTest.Kind.ELEMENTS, disclosure -> wanted(secret, disclosure), accepted, noneOf.texts());
            List<ResolvedProperty> tested = values.isEmpty() ? List.of(shown.whole()) : shown.values();
            if (name.hasWildcard()) {
                // An entry that lacks the key may have it misspelt.
                tested = Stream.concat(
                                tested.stream(),
                                facts.properties().findInEntries(name, any -> true, (any, variable) -> true).stream()
                                        .filter(ResolvedProperty::isAbsent))
                        .toList();
            }
            Phrase state = disclosure -> (name.hasWildcard() && !values.isEmpty()
                            ? inEntries(shown.values(), disclosure)
                            : shown.describe(disclosure))
                    + yamlAdvice(values);
            return new PropertyReason(facts.annotation(), match, name.toString(), test, tested, state);
        }

        /** The entries that decided, which are all of them if none has one of the texts. */
        private String inEntries(List<ResolvedProperty> values, Disclosure disclosure) {
            List<ResolvedProperty> named = values.stream().filter(this::isNamed).toList();
            return Texts.list(
                    named.isEmpty() ? values : named,
                    value -> value.words().shown(disclosure) + " in " + value.name()
                            + value.origin().inParentheses());
        }

        private boolean isNamed(ResolvedProperty value) {
            return anyOf.include(value) || allOf.include(value) || noneOf.include(value);
        }

        /** A list of ports needs no quotes: only an element that equals a text through YAML's conversion does. */
        private String yamlAdvice(List<ResolvedProperty> values) {
            for (ResolvedProperty value : values) {
                if (value.isConvertedByYaml() && isNamed(value)) {
                    String advice = Choices.yamlAdvice(value, anyOf, allOf, noneOf);
                    if (!advice.isEmpty()) {
                        return ", with an element" + value.origin().inParentheses() + advice;
                    }
                }
            }
            return "";
        }

        private String wanted(boolean secret, Disclosure disclosure) {
            var tests = new StringJoiner(" and ");
            if (anyOf.isGiven()) {
                tests.add("to contain " + anyOf.shown("one of", secret, disclosure));
            }
            if (allOf.isGiven()) {
                tests.add("to contain " + allOf.shown("all of", secret, disclosure));
            }
            if (noneOf.isGiven()) {
                tests.add("not to contain " + noneOf.shown("any of", secret, disclosure));
            }
            return tests.toString();
        }
    }
}
