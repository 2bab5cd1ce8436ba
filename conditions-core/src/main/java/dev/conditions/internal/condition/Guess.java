package dev.conditions.internal.condition;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Something that a verdict takes for granted because no bean exists yet. Equal guesses are checked once.
 *
 * @param <T> what the condition uses in place of the guess, if that proves wrong
 */
public interface Guess<T> {

    /**
     * The fact that contradicts a guess.
     *
     * @param fact a clause that says what was guessed and what is so
     * @param mend a sentence that says how to get the right verdict
     */
    record Correction<T>(T value, String fact, String mend) {}

    /**
     * Returns null if the guess is right, or if the fact cannot be read. It creates no bean and opens no connection.
     *
     * @param beans gives a bean by its name, or null if it has not been created
     */
    @Nullable
    Correction<T> check(ConfigurableListableBeanFactory beanFactory, Function<String, @Nullable Object> beans);

    /** Whether to check the guess again now that this bean has been created. */
    default boolean isToldBy(Object bean) {
        return false;
    }
}
