package dev.conditions.property;

import dev.conditions.Match;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Collectors;

/** All or any of the names must exist, or be missing. Its reasons never show a value. */
record ExistenceSpec(List<PropertyName> names, boolean exist, Match match, boolean allowEmpty) implements Spec {

    static ExistenceSpec of(Attributes attributes, boolean exist) {
        List<PropertyName> names = attributes.propertyNames();
        // An enum's default is slow to read, and for one name it makes no difference.
        Match match = names.size() > 1 ? attributes.raw().getEnum("match", Match.class) : Match.ALL;
        return new ExistenceSpec(names, exist, match, attributes.raw().getBoolean("allowEmpty"));
    }

    @Override
    public Verdict evaluate(Facts facts) {
        String state = exist ? "to be set" : "to be missing";
        if (names.size() == 1) {
            Value value = facts.properties().find(names.get(0), this::exists);
            return Verdict.on(names.get(0), exists(value) == exist, state, describe(value));
        }
        List<Value> values = names.stream()
                .map(name -> facts.properties().find(name, this::exists))
                .toList();
        long passed = values.stream().filter(value -> exists(value) == exist).count();
        String wanted =
                (match == Match.ALL ? "all of " : "any of ") + Texts.list(names, PropertyName::toString) + " " + state;
        String found = values.stream()
                .map(value -> value.name() + " is " + describe(value))
                .collect(Collectors.joining(", "));
        return Verdict.of(match == Match.ALL ? passed == names.size() : passed > 0, wanted, found)
                .with(Leads.properties(values.stream().map(Value::name).toList(), "configure " + wanted));
    }

    private boolean exists(Value value) {
        return allowEmpty ? !value.isAbsent() && !value.isUnresolved() : !value.isMissing();
    }

    private static String describe(Value value) {
        return value.isMissing() ? value.describe() : "set" + value.origin();
    }
}
