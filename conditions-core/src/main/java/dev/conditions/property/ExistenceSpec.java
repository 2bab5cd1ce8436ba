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
import java.util.List;
import java.util.Optional;

/** All or any of the names must exist, or be missing. Its reasons never show a value. */
record ExistenceSpec(List<PropertyName> names, boolean exist, Match match, boolean allowEmpty, boolean nested)
        implements Spec {

    static ExistenceSpec of(Attributes attributes, boolean exist) {
        List<PropertyName> names = attributes.propertyNames();
        // An enum's default is slow to read, and for one name it makes no difference.
        Match match = names.size() > 1 ? attributes.raw().getEnum("match", Match.class) : Match.ALL;
        return new ExistenceSpec(
                names,
                exist,
                match,
                attributes.raw().getBoolean("allowEmpty"),
                attributes.raw().getBoolean("nested"));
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
        if (name.hasWildcard()) {
            return testEntries(name, facts);
        }
        ResolvedProperty value = facts.properties().find(name, this::exists, nesting(facts));
        return new PropertyReason(
                facts.annotation(),
                exists(value) == exist,
                name.toString(),
                exist ? PropertyTest.SET : PropertyTest.MISSING,
                List.of(value),
                disclosure -> value.words().presence());
    }

    private Reason testEntries(PropertyName name, Facts facts) {
        List<ResolvedProperty> entries = facts.properties().findInEntries(name, this::exists, nesting(facts));
        Optional<ResolvedProperty> set = entries.stream().filter(this::exists).findFirst();
        return new PropertyReason(
                facts.annotation(),
                set.isPresent() == exist,
                name.toString(),
                exist ? PropertyTest.SET : PropertyTest.MISSING,
                entries,
                disclosure -> set.map(value ->
                                "set in " + value.name() + value.origin().inParentheses())
                        .orElse("not set in any entry"));
    }

    private boolean exists(ResolvedProperty value) {
        return allowEmpty ? !value.isAbsent() && !value.isUnresolved() : !value.isMissing();
    }

    private PropertyReader.Nesting nesting(Facts facts) {
        return nested ? NestedKeyGuess.nesting(facts, true) : (name, variable) -> false;
    }
}
