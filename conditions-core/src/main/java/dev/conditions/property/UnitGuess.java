package dev.conditions.property;

import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.condition.Guess;
import dev.conditions.internal.text.Texts;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Reads a bare number in Boot's default unit, though the field that it is bound to may declare another. */
record UnitGuess(String name, Quantity quantity) implements Guess<String> {

    @Override
    public @Nullable Correction<String> check(
            ConfigurableListableBeanFactory beanFactory, Function<String, @Nullable Object> beans) {
        String unit = quantity.unit(null);
        for (BoundProperty bound : BoundProperty.at(name, beanFactory)) {
            String declared = quantity.unitOf(bound.target());
            if (declared != null && !declared.equals(unit)) {
                return new Correction<>(
                        declared,
                        name + " was read in " + unit + ", but "
                                + Texts.shortName(bound.owner().getName()) + " binds it in " + declared,
                        "Give the annotation unit = \"" + declared + "\".");
            }
        }
        return null;
    }
}
