package dev.conditions.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;

class AnnotatedElementsTests {

    static class Unordered implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
            return true;
        }
    }

    @Order(1)
    static class Early extends Unordered {}

    @Conditional({Unordered.class, Early.class})
    static class Subject {}

    @Test
    void conditionsComeInTheOrderInWhichSpringAsksThem() {
        assertThat(AnnotatedElements.conditions(AnnotationMetadata.introspect(Subject.class), null))
                .map(condition -> condition.getClass().getSimpleName())
                .containsExactly("Early", "Unordered");
    }
}
