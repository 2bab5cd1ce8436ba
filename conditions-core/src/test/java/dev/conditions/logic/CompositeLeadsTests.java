package dev.conditions.logic;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;

class CompositeLeadsTests {

    @ConditionalOnAny({
        @When(propertyExist = @ConditionalOnPropertyExist("absent")),
        @When(bean = @ConditionalOnBean(name = "vault"))
    })
    static class Either {}

    @ConditionalOnNone(
            @When(propertyExist = @ConditionalOnPropertyExist("present"), bean = @ConditionalOnBean(name = "clock")))
    static class Neither {}

    @Test
    void onlyAnyLeadsToBeansThatWouldHelp() {
        given().args("present=yes")
                .runner()
                .withBean("clock", Clock.class, Clock::systemUTC)
                .withUserConfiguration(Either.class, Neither.class)
                .run(context -> {
                    var recorded = ConditionEvaluationReport.get(context.getBeanFactory())
                            .getConditionAndOutcomesBySource();
                    var either = (Verdict) recorded.get(Either.class.getName())
                            .iterator()
                            .next()
                            .getOutcome();
                    var neither = (Verdict) recorded.get(Neither.class.getName())
                            .iterator()
                            .next()
                            .getOutcome();
                    assertThat(either.leads().beans()).containsExactly("vault");
                    assertThat(either.fix()).contains("absent");
                    assertThat(neither.leads().properties()).containsExactly("present");
                    assertThat(neither.leads().beans()).isEmpty();
                });
    }
}
