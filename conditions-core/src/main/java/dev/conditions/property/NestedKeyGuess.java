package dev.conditions.property;

import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Guess;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Takes {@code HOOK_TOKEN_FILE} for a key below {@code hook.token}, though it may set the neighbour {@code hook.token-file}. */
record NestedKeyGuess(String name, String variable, boolean canOptOut) implements Guess<Boolean> {

    /** Every key below a name counts, except a variable that is known to set a neighbour. */
    static PropertyReader.Nesting nesting(Facts facts, boolean canOptOut) {
        return (name, variable) ->
                variable == null || facts.guess(new NestedKeyGuess(name, variable, canOptOut)) == null;
    }

    @Override
    public @Nullable Correction<Boolean> check(
            ConfigurableListableBeanFactory beanFactory, Function<String, @Nullable Object> beans) {
        List<BoundProperty> bound = BoundProperty.at(name, beanFactory);
        if (bound.isEmpty()
                || !(bound.stream().allMatch(BoundProperty::takesNoKeys) || setsOnlyANeighbour(beanFactory))) {
            return null;
        }
        return new Correction<>(
                false,
                "the variable " + Texts.escape(variable) + " was taken for a key below " + name + ", but "
                        + Texts.shortName(bound.get(0).owner().getName()) + " binds no such key",
                "Spell the variable " + Texts.escape(joined())
                        + (canOptOut ? ", or give the annotation nested = false." : "."));
    }

    private boolean setsOnlyANeighbour(ConfigurableListableBeanFactory beanFactory) {
        String rest = Spelling.squash(variable).substring(Spelling.squash(name).length());
        return !BoundProperty.at(name + rest, beanFactory).isEmpty()
                && BoundProperty.at(name + "." + rest, beanFactory).isEmpty()
                && BoundProperty.at(variable.toLowerCase(Locale.ROOT).replace('_', '.'), beanFactory)
                        .isEmpty();
    }

    /** The variable as Boot prefers it: with underscores only between the segments of the neighbour's name. */
    private String joined() {
        String parent = name.substring(0, name.lastIndexOf('.') + 1);
        String head = parent.replace("-", "").replace("]", "").replaceAll("[.\\[]", "_");
        return (head
                        + Spelling.squash(variable)
                                .substring(Spelling.squash(parent).length()))
                .toUpperCase(Locale.ROOT);
    }
}
