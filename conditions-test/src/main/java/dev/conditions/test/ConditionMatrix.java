package dev.conditions.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.util.Assert;

/**
 * Starts a context for every combination of some properties' values, to find the setting under which no bean, or two,
 * match. Like the runner that it is made of, a matrix is immutable.
 */
public final class ConditionMatrix {

    private final AbstractApplicationContextRunner<?, ?, ?> runner;
    private final List<Combination> combinations;

    private ConditionMatrix(AbstractApplicationContextRunner<?, ?, ?> runner, List<Combination> combinations) {
        this.runner = runner;
        this.combinations = combinations;
    }

    /**
     * Begins a matrix.
     *
     * @param runner any of Boot's context runners, with the configuration under test
     * @return a matrix whose one combination is the runner as it is
     */
    public static ConditionMatrix of(AbstractApplicationContextRunner<?, ?, ?> runner) {
        return new ConditionMatrix(runner, List.of(new Combination(List.of())));
    }

    /**
     * Adds a property to vary. Its values replace one that the runner's {@code withPropertyValues} has given.
     *
     * @param property the property's name
     * @param values the values to try, of which {@code null} means that nothing sets it, not even a variable of this machine
     * @return a matrix with each combination so far once for each value
     */
    public ConditionMatrix vary(String property, @Nullable String @Nullable ... values) {
        // A lone null arrives as the array itself.
        List<Optional<String>> tried = values == null
                ? List.of(Optional.empty())
                : Arrays.stream(values).map(Optional::ofNullable).toList();
        Assert.hasText(property, "'property' must not be empty");
        Assert.notEmpty(tried, () -> "Give at least one value for " + property);
        Assert.isTrue(!combinations.get(0).varies(property), () -> property + " is varied already");
        List<Combination> product = new ArrayList<>();
        for (Combination combination : combinations) {
            tried.forEach(value -> product.add(combination.and(property, value.orElse(null))));
        }
        return new ConditionMatrix(runner, product);
    }

    /**
     * Verifies that the context starts, with exactly one bean of the type, in every combination. A failure prints the
     * table of all combinations with the beans found and, where those are wrong, each candidate's reason.
     *
     * @param type the bean's type
     * @return this matrix, for a further assertion
     */
    public ConditionMatrix assertSingleBean(Class<?> type) {
        return verify("a single bean", type, combination -> new Run.Expectation("", beans -> beans.size() == 1));
    }

    /**
     * Verifies that the context starts in every combination, and that its only bean of the type is the expected one. A
     * failure prints the table, as {@link #assertSingleBean} does.
     *
     * @param type the bean's type
     * @param expected gives the bean's name, or {@code null} for no bean, from a combination's values by the names
     *     given to {@link #vary}; a property that is not set has the value {@code null}
     * @return this matrix, for a further assertion
     */
    public ConditionMatrix assertBean(
            Class<?> type, Function<Map<String, @Nullable String>, @Nullable String> expected) {
        return verify("the given bean", type, combination -> {
            String name = expected.apply(combination.values());
            return name != null
                    ? new Run.Expectation(", expected " + name, List.of(name)::equals)
                    : new Run.Expectation(", expected none", List::isEmpty);
        });
    }

    private ConditionMatrix verify(String wanted, Class<?> type, Function<Combination, Run.Expectation> expectation) {
        List<Run> runs = combinations.stream()
                .map(combination -> Run.of(runner, combination, type, expectation.apply(combination)))
                .toList();
        long failed = runs.stream().filter(run -> !run.passed()).count();
        if (failed > 0) {
            throw new AssertionError("Expected " + wanted + " of type " + type.getName() + " in every combination, but "
                    + failed + " of " + runs.size() + " failed:\n" + RunTable.of(runs));
        }
        return this;
    }
}
