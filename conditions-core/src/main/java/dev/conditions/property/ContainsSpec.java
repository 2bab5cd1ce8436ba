package dev.conditions.property;

import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import java.util.List;
import java.util.StringJoiner;

/** The elements of a list, or the keys of a map, must pass each test that is given. */
record ContainsSpec(PropertyName name, Choices anyOf, Choices allOf, Choices noneOf, List<Value> defaults)
        implements Spec {

    static ContainsSpec of(Attributes attributes) {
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

    @Override
    public Verdict evaluate(Facts facts) {
        Elements elements = facts.properties().elements(name).or(defaults);
        List<Value> values = elements.values();
        boolean match = (!anyOf.isGiven() || anyOf.includeAnyOf(values))
                && allOf.areAllAmong(values)
                && !noneOf.includeAnyOf(values);
        boolean secret = elements.isSecret();
        String found = elements.maskedIf(secret || anyOf.holdSecret() || allOf.holdSecret() || noneOf.holdSecret())
                .describe();
        return Verdict.on(name, match, wanted(secret), found + yamlAdvice(values));
    }

    /** A list of ports needs no quotes: only an element that equals a text through YAML's conversion does. */
    private String yamlAdvice(List<Value> values) {
        for (Value value : values) {
            if (value.isConvertedByYaml() && (anyOf.include(value) || allOf.include(value) || noneOf.include(value))) {
                String advice = Choices.yamlAdvice(value, anyOf, allOf, noneOf);
                if (!advice.isEmpty()) {
                    return ", with an element" + value.origin() + advice;
                }
            }
        }
        return "";
    }

    private String wanted(boolean secret) {
        var tests = new StringJoiner(" and ");
        if (anyOf.isGiven()) {
            tests.add("to contain " + anyOf.shown("one of", secret));
        }
        if (allOf.isGiven()) {
            tests.add("to contain " + allOf.shown("all of", secret));
        }
        if (noneOf.isGiven()) {
            tests.add("not to contain " + noneOf.shown("any of", secret));
        }
        return tests.toString();
    }
}
