package com.example.shop.premium;

import static dev.conditions.test.ConditionAssertions.assertThatBean;

import dev.conditions.test.ConditionMatrix;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ConditionalOnPlanTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(Recommender.class, RecommendationController.class);

    @Test
    void eachNamedPlanMatches() {
        ConditionMatrix.of(runner)
                .vary("shop.plan", "premium", "Enterprise")
                .assertSingleBean(RecommendationController.class);
    }

    @Test
    void theDefaultPlanDoesNot() {
        runner.run(context ->
                assertThatBean(context, "recommendationController").isSkipped().hasReasonContaining("shop.plan"));
    }
}
