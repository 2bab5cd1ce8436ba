package dev.conditions.property;

import dev.conditions.Match;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Optional;

/** All or any of the names must exist, or be missing. Its reasons never show a value. */
record ExistenceSpec(List<PropertyName> names, boolean exist, Match match, boolean allowEmpty, boolean nested)
        implements Spec {

    static ExistenceSpec of(Attributes attributes, boolean exist) {
        List<PropertyName> names = attributes.propertyNames();
        // An enum's default is slow to read, and for one name it makes no difference.
        Match match = names.size() > 1 ? attributes.raw().getEnum("match", Match.class) : Match.ALL;
        boolean allowEmpty = attributes.raw().getBoolean("allowEmpty");
        return new ExistenceSpec(
                names, exist, match, allowEmpty, attributes.raw().getBoolean("nested"));
    }

    @Override
    public Reason evaluate(Facts facts) {
        if (names.size() == 1) {
            return test(names.get(0), facts);
        }
        return Junction.of(
                facts.annotation(),
                match == Match.ALL ? Junction.Kind.ALL : Junction.Kind.ANY,
                names.stream().map(name -> test(name, facts)).toList());
    }

    private Reason test(PropertyName name, Facts facts) {
        PropertyTest test = exist ? PropertyTest.SET : PropertyTest.MISSING;
        if (name.hasWildcard()) {
            return testEntries(name, test, facts);
        }
        ResolvedProperty value = facts.properties().find(name, this::exists, nesting(facts));
        Phrase state = disclosure -> value.words().presence();
        return new PropertyReason(
                facts.annotation(), exists(value) == exist, name.toString(), test, List.of(value), state);
    }

    private Reason testEntries(PropertyName name, PropertyTest test, Facts facts) {
        List<ResolvedProperty> entries = facts.properties().findInEntries(name, this::exists, nesting(facts));
        Optional<ResolvedProperty> set = entries.stream().filter(this::exists).findFirst();
        Phrase state = disclosure -> set.map(
                        value -> "set in " + value.name() + value.origin().inParentheses())
                .orElse("not set in any entry");
        return new PropertyReason(facts.annotation(), set.isPresent() == exist, name.toString(), test, entries, state);
    }

    private boolean exists(ResolvedProperty value) {
        return allowEmpty ? !value.isAbsent() && !value.isUnresolved() : !value.isMissing();
    }

    private PropertyReader.Nesting nesting(Facts facts) {
        return nested ? NestedKeyGuess.nesting(facts, true) : (name, variable) -> false;
    }
}
