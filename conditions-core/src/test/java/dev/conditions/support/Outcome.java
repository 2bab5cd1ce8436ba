package dev.conditions.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.InvalidConditionException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.NestedExceptionUtils;

/** What became of a bean: the verdict with its reason in Boot's report, or the error that stopped the start. */
public record Outcome(Result result, String reason) {

    public enum Result {
        MATCH,
        NO_MATCH,
        ERROR
    }

    public static Outcome of(ApplicationContextRunner runner, Class<?> beanType) {
        var outcome = new AtomicReference<Outcome>();
        runner.run(context -> {
            if (context.getStartupFailure() != null) {
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure());
                if (!(cause instanceof InvalidConditionException)) {
                    throw new AssertionError("Not an error of this library", context.getStartupFailure());
                }
                outcome.set(new Outcome(Result.ERROR, cause.getMessage()));
                return;
            }
            String reasons =
                    ConditionEvaluationReport.get(context.getBeanFactory())
                            .getConditionAndOutcomesBySource()
                            .values()
                            .stream()
                            .flatMap(ConditionEvaluationReport.ConditionAndOutcomes::stream)
                            .map(recorded -> recorded.getOutcome().getMessage())
                            .collect(Collectors.joining("\n"));
            outcome.set(new Outcome(
                    context.getBeanNamesForType(beanType).length > 0 ? Result.MATCH : Result.NO_MATCH, reasons));
        });
        return outcome.get();
    }

    public Outcome matches(String... words) {
        return is(Result.MATCH, words);
    }

    public Outcome isSkipped(String... words) {
        return is(Result.NO_MATCH, words);
    }

    public Outcome fails(String... words) {
        return is(Result.ERROR, words);
    }

    public Outcome is(boolean match, String... words) {
        return is(match ? Result.MATCH : Result.NO_MATCH, words);
    }

    private Outcome is(Result expected, String... words) {
        assertThat(result).as(reason).isEqualTo(expected);
        Arrays.stream(words).forEach(word -> assertThat(reason).contains(word));
        return this;
    }

    public Outcome never(String... words) {
        assertThat(reason).doesNotContain(words);
        return this;
    }
}
