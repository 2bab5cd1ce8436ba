package dev.conditions.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.property.NamePlaceholders;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The texts of an attribute such as {@code anyOf}, with which values are compared.
 *
 * @param texts with the elements of a placeholder's list in its place
 * @param literals those of them that stand in the annotation itself
 * @param lists the whole text of each placeholder that was split at its commas
 */
record Choices(
        List<ResolvedProperty> texts,
        List<ResolvedProperty> literals,
        List<ResolvedProperty> lists,
        boolean ignoreCase) {

    private static final Choices NONE = new Choices(List.of(), List.of(), List.of(), true);

    static Choices of(Attributes attributes, String attribute) {
        String[] entries = attributes.raw().getStringArray(attribute);
        if (entries.length == 0) {
            return NONE;
        }
        boolean ignoreCase = attributes.raw().getBoolean("ignoreCase");
        var choices = new Choices(new ArrayList<>(entries.length), new ArrayList<>(2), new ArrayList<>(0), ignoreCase);
        for (String entry : entries) {
            List<ResolvedProperty> values = attributes.valuesOf(attribute, entry);
            if (!NamePlaceholders.isSolePlaceholder(entry)) {
                choices.literals.addAll(values);
            } else if (values.size() == 1 && isList(values.get(0))) {
                choices.lists.addAll(values);
                values = values.get(0).split();
            }
            choices.texts.addAll(values);
        }
        return choices;
    }

    /** A comma in a URL's password separates nothing, and a part of that password must not be shown. */
    private static boolean isList(ResolvedProperty value) {
        return value.split().size() > 1
                && Secrets.withoutCredentials(value.text()).equals(value.text());
    }

    boolean isGiven() {
        return !texts.isEmpty();
    }

    boolean include(ResolvedProperty value) {
        return isOneOf(value, texts) || isOneOf(value, lists);
    }

    private boolean isOneOf(ResolvedProperty value, List<ResolvedProperty> some) {
        for (ResolvedProperty text : some) {
            if (value.is(text.text(), ignoreCase)) {
                return true;
            }
        }
        return false;
    }

    /** These choices without the elements of placeholders' lists. */
    Choices onlyLiterals() {
        return new Choices(literals, literals, List.of(), ignoreCase);
    }

    /** The texts that are still open once each placeholder whose whole text passes the test is taken out. */
    List<ResolvedProperty> unlessWhole(Predicate<ResolvedProperty> test) {
        if (lists.isEmpty()) {
            return texts;
        }
        Set<String> passed = lists.stream()
                .filter(test)
                .flatMap(list -> list.split().stream())
                .map(ResolvedProperty::text)
                .collect(Collectors.toSet());
        return texts.stream()
                .filter(text -> literals.contains(text) || !passed.contains(text.text()))
                .toList();
    }

    boolean includeAnyOf(List<ResolvedProperty> values) {
        for (ResolvedProperty value : values) {
            if (include(value)) {
                return true;
            }
        }
        return false;
    }

    boolean areAllAmong(List<ResolvedProperty> values) {
        for (ResolvedProperty text : lists.isEmpty() ? texts : unlessWhole(list -> isAmong(list, values))) {
            if (!isAmong(text, values)) {
                return false;
            }
        }
        return true;
    }

    private boolean isAmong(ResolvedProperty text, List<ResolvedProperty> values) {
        for (ResolvedProperty value : values) {
            if (value.is(text.text(), ignoreCase)) {
                return true;
            }
        }
        return false;
    }

    /** Then a value that is compared with them is secret too: a match would give the text away. */
    boolean holdSecret() {
        for (ResolvedProperty text : texts) {
            if (text.secrecy().hasSecretPlaceholder()) {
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
    void requireAmong(ResolvedProperty value) {
        if (include(value)) {
            return;
        }
        boolean secret = value.secrecy().isSecret();
        String nearest = Spelling.nearest(
                        value.text(), texts.stream().map(ResolvedProperty::text).toList())
                .orElseThrow();
        String advice = texts.stream()
                .filter(text -> !secret && text.text().equals(nearest))
                .findFirst()
                .map(text -> ", such as the nearest, " + text.words().shown())
                .orElse("");
        throw new InvalidConditionException(
                value.name() + " is " + value.words().describe() + ", which is not among the allowed values "
                        + listed(secret),
                "Use one of them" + advice + ".");
    }

    /** The error for these texts, which one attribute asks for and another rules out. */
    InvalidConditionException excludedBy(String other, String attribute, PropertyName property) {
        return new InvalidConditionException(
                "no value of " + property + " can meet both " + attribute + " = " + listed(property.isSecret())
                        + " and " + other,
                "Correct one of them, or remove it.");
    }

    private String listed(boolean secret) {
        return Texts.list(texts, text -> text.maskedIf(secret).words().shown());
    }

    /** One text, or several behind a lead such as "one of". */
    String shown(String lead, boolean secret, Disclosure disclosure) {
        return Texts.oneOrList(
                lead, texts, text -> text.maskedIf(secret).words().shown(disclosure));
    }

    /** Advises quotes where YAML may have changed the value in a way that matters to these texts; or nothing. */
    static String yamlAdvice(ResolvedProperty value, Choices... all) {
        if (!value.isConvertedByYaml()) {
            return "";
        }
        List<ResolvedProperty> texts = new ArrayList<>();
        for (Choices choices : all) {
            texts.addAll(choices.texts);
        }
        return value.words().yamlAdvice(texts);
    }
}
