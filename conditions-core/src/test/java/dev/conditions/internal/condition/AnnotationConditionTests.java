package dev.conditions.internal.condition;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.support.Outcome;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.env.MapPropertySource;

class AnnotationConditionTests {

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnPropertyExist
    @interface Has {
        @AliasFor(annotation = ConditionalOnPropertyExist.class, attribute = "name")
        String[] value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnPropertyExist("b")
    @interface HasB {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnPropertyExist("a")
    @ConditionalOnPropertyExist("b")
    @interface HasBoth {}

    @ConditionalOnPropertyExist("a")
    @ConditionalOnPropertyExist("b")
    static class Repeated {}

    @Has("a")
    @HasB
    static class TwoComposed {}

    @ConditionalOnPropertyExist("a")
    @HasB
    static class DirectAndComposed {}

    @HasBoth
    static class ComposedOfRepeated {}

    @ParameterizedTest
    @ValueSource(classes = {Repeated.class, TwoComposed.class, DirectAndComposed.class, ComposedOfRepeated.class})
    void everyUseOfTheAnnotationMustMatch(Class<?> subject) {
        given().args("a=1", "b=1").decide(subject).matches("wanted a to be set", "wanted b to be set");
        given().args("a=1").decide(subject).isSkipped("wanted b to be set").never("wanted a");
        given().args("b=1").decide(subject).isSkipped("wanted a to be set").never("wanted b");
        given().decide(subject).isSkipped("wanted a to be set", "wanted b to be set");
    }

    @ConditionalOnPropertyExist("a")
    @ConditionalOnPropertyExist
    static class SecondIsInvalid {}

    @ConditionalOnPropertyExist.List({})
    static class EmptyList {}

    @Test
    void everyUseIsValidatedWhateverTheVerdict() {
        given().decide(SecondIsInvalid.class).fails("name is empty");
        given().decide(EmptyList.class).fails("List is empty");
    }

    @Configuration(proxyBeanMethods = false)
    static class OnMethod {
        @Bean
        @Has("a")
        StringBuilder subject() {
            return new StringBuilder();
        }
    }

    @AutoConfiguration
    @Has("a")
    static class OnAutoConfiguration {}

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void worksOnMethodsAndAutoConfigurations(boolean set) {
        ApplicationContextRunner runner = given().properties(set ? "a=1" : "").runner();
        Outcome.of(runner.withUserConfiguration(OnMethod.class), StringBuilder.class)
                .is(set, "wanted a to be set");
        Outcome.of(
                        runner.withConfiguration(AutoConfigurations.of(OnAutoConfiguration.class)),
                        OnAutoConfiguration.class)
                .is(set);
    }

    @Test
    void verdictOfSeveralEvaluationsIsReportedOnce() {
        assertThat(given().args("a=1").decide(OnAutoConfiguration.class).reason())
                .hasLineCount(1);
    }

    @Test
    void worksInAPlainContext() {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("plain", Map.of("A", "1")));
            context.register(OnMethod.class);
            context.refresh();
            assertThat(context.containsBean("subject")).isTrue();
        }
    }

    static class EitherNested extends AnyNestedCondition {
        EitherNested() {
            super(ConfigurationPhase.PARSE_CONFIGURATION);
        }

        @Has("a")
        static class A {}

        @HasB
        static class B {}
    }

    @Conditional(EitherNested.class)
    static class Nesting {}

    @Test
    void reasonSurvivesBootsNestedConditions() {
        given().args("b=1").decide(Nesting.class).matches("wanted b to be set; it is set (command line)");
    }
}
