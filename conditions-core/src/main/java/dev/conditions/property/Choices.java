package dev.conditions.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** The texts of an attribute such as {@code anyOf}, with which values are compared. */
record Choices(List<Value> texts, boolean ignoreCase) {

    static Choices of(Attributes attributes, String attribute) {
        List<Value> texts = attributes.values(attribute);
        return new Choices(texts, texts.isEmpty() || attributes.raw().getBoolean("ignoreCase"));
    }

    boolean isGiven() {
        return !texts.isEmpty();
    }

    boolean include(Value value) {
        for (Value text : texts) {
            if (value.is(text.text(), ignoreCase)) {
                return true;
            }
        }
        return false;
    }

    boolean includeAnyOf(List<Value> values) {
        for (Value value : values) {
            if (include(value)) {
                return true;
            }
        }
        return false;
    }

    boolean areAllAmong(List<Value> values) {
        for (Value text : texts) {
            if (!isAmong(text, values)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAmong(Value text, List<Value> values) {
        for (Value value : values) {
            if (value.is(text.text(), ignoreCase)) {
                return true;
            }
        }
        return false;
    }

    /** Then a value that is compared with them is secret too: a match would give the text away. */
    boolean holdSecret() {
        for (Value text : texts) {
            if (text.hasSecretPlaceholder()) {
                return true;
            }
        }
        return false;
    }

    /** Throws if {@code noneOf} leaves nothing of this {@code anyOf}. */
    void requireOneOutside(Choices noneOf, PropertyName property) {
        if (isGiven() && areAllAmong(noneOf.texts)) {
            throw excludedBy("noneOf", "anyOf", property);
        }
    }

    /** Throws unless the value is one of these texts, which are all that {@code allowed} lists. */
    void requireAmong(Value value) {
        if (include(value)) {
            return;
        }
        boolean secret = value.isSecret();
        String nearest = Spelling.nearest(
                        value.text(), texts.stream().map(Value::text).toList())
                .orElseThrow();
        String advice = texts.stream()
                .filter(text -> !secret && text.text().equals(nearest))
                .findFirst()
                .map(text -> ", such as the nearest, " + text.shown())
                .orElse("");
        throw new InvalidConditionException(
                value.name() + " is " + value.describe() + ", which is not among the allowed values "
                        + Texts.list(texts, text -> text.maskedIf(secret).shown()),
                "Use one of them" + advice + ".");
    }

    /** The error for these texts, which one attribute asks for and another rules out. */
    InvalidConditionException excludedBy(String other, String attribute, PropertyName property) {
        return new InvalidConditionException(
                "no value of " + property + " can meet both " + attribute + " = "
                        + Texts.list(
                                texts,
                                text -> text.maskedIf(property.isSecret()).shown()) + " and " + other,
                "Correct one of them, or remove it.");
    }

    /** One text, or several behind a lead such as "one of". */
    String shown(String lead, boolean secret, Disclosure disclosure) {
        return Texts.oneOrList(lead, texts, text -> text.maskedIf(secret).shown(disclosure));
    }

    /** Advises quotes where YAML may have changed the value in a way that matters to these texts; or nothing. */
    static String yamlAdvice(Value value, Choices... all) {
        if (!value.isConvertedByYaml()) {
            return "";
        }
        List<Value> texts = new ArrayList<>();
        for (Choices choices : all) {
            texts.addAll(choices.texts);
        }
        return value.yamlAdvice(texts);
    }
}
