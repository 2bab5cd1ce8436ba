package dev.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.property.ConditionalOnFeature;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Conditional;

class InvalidConditionExceptionTests {

    @Test
    void innermostAnnotationIsNamedAndTheStackStaysThatOfTheFault() {
        var fault = new InvalidConditionException("name is empty", "Give one.");
        InvalidConditionException placed =
                fault.at(ConditionalOnFeature.class, "app.Inner").at(Conditional.class, "app.Outer");
        assertThat(placed.description())
                .isEqualTo("@ConditionalOnFeature on app.Inner cannot be decided: name is empty.");
        assertThat(placed.action()).isEqualTo("Give one.");
        assertThat(placed.getStackTrace()).isEqualTo(fault.getStackTrace());
    }
}
