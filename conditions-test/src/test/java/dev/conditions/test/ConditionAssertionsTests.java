package dev.conditions.test;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

class ConditionAssertionsTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner().withUserConfiguration(Daos.class);

    @Test
    void saysWhichBeanWasChosenAndWhy() {
        runner.withPropertyValues("app.dbType=MYSQL").run(context -> {
            assertThatBean(context, "mongoUserDao").isSkipped().hasReasonContaining("app.dbType");
            assertThatBean(context, "mysqlUserDao").isRegistered();
        });
    }

    @Test
    void knowsAliasesSingletonsAndTheBeansOfASkippedClass() {
        runner.run(context -> {
            assertThatBean(context, "documents").isSkipped();
            assertThatBean(context, "environment").isRegistered();
            assertThatBean(context, "reportingUserDao")
                    .isSkipped()
                    .hasReasonContaining("Reporting was skipped: wants profile 'reports'");
        });
    }

    @Test
    void failureShowsTheReason() {
        runner.run(context -> {
            assertThatThrownBy(assertThatBean(context, "mongoUserDao")::isRegistered)
                    .hasMessageContainingAll("to be registered, but it was skipped", "wanted MONGODB");
            assertThatThrownBy(assertThatBean(context, "mysqlUserDao")::isSkipped)
                    .hasMessageContainingAll("but it is registered", "by default");
            assertThatThrownBy(() -> assertThatBean(context, "daos").hasReasonContaining("100%"))
                    .hasMessageContainingAll("'100%'", "without a condition");
        });
    }

    @Test
    void mistypedNameCannotPassAsSkipped() {
        runner.run(context -> assertThatThrownBy(() -> assertThatBean(context, "mongoUsrDao"))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                No bean and no skipped candidate is named 'mongoUsrDao'. Did you mean 'mongoUserDao'?
                """.strip()));
    }

    @Test
    void classGivenDirectlyIsKnownOnlyIfItsConditionReportsToBoot() {
        new ApplicationContextRunner()
                .withUserConfiguration(Daos.Reporting.class, Unwanted.class)
                .run(context -> {
                    assertThatBean(context, "unwantedDao").isSkipped().hasReasonContaining("never wanted");
                    assertThatThrownBy(() -> assertThatBean(context, "reportingUserDao"))
                            .hasMessageStartingWith("No bean and no skipped candidate");
                });
    }

    @Test
    void contextThatFailedIsReportedWithItsCause() {
        runner.withPropertyValues("app.dbType=MYSLQ")
                .run(context -> assertThatThrownBy(() -> assertThatBean(context, "mongoUserDao"))
                        .hasMessageContaining("failed to start")
                        .hasStackTraceContaining("MYSLQ"));
    }

    @Conditional(Never.class)
    static class Unwanted {
        @Bean
        Daos.UserDao unwantedDao() {
            return new Daos.UserDao() {};
        }
    }

    static class Never extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return ConditionOutcome.noMatch("never wanted");
        }
    }
}
