package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.support.Outcome;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.AllNestedConditions;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Primary;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** A default whose back-off is a member of another condition. */
class BackOffCheckTests {

    private static final AutoConfigurations BOOT = AutoConfigurations.of(TaskExecutionAutoConfiguration.class);

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withBean("root", Long.class, () -> 1L);

    static class Mine {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        Executor mine() {
            return Runnable::run;
        }
    }

    static class MinePrimary {
        @Bean
        @Primary
        @ConditionalOnEventualBean(name = "root")
        Executor mine() {
            return Runnable::run;
        }
    }

    @Test
    void bootsTaskExecutorWouldHaveBackedOff() {
        Outcome.of(runner.withConfiguration(BOOT).withUserConfiguration(Mine.class), Executor.class)
                .fails("'mine' is kept", "TaskExecutorConfiguration", "@Primary");
        runner.withConfiguration(BOOT)
                .withUserConfiguration(MinePrimary.class)
                .run(context -> assertThat(context).hasBean("mine").hasBean("applicationTaskExecutor"));
    }

    @Test
    void defaultThatAnotherMemberKeepsIsNoRival() {
        runner.withConfiguration(BOOT)
                .withUserConfiguration(Mine.class)
                .withPropertyValues("spring.task.execution.mode=force")
                .run(context -> assertThat(context).hasBean("mine").hasBean("applicationTaskExecutor"));
        runner.withUserConfiguration(Composite.class, Mine.class)
                .withPropertyValues("always=on")
                .run(context -> assertThat(context).hasBean("mine").hasBean("standard"));
    }

    static class RootInRegistry implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
            return context.getRegistry().containsBeanDefinition("root");
        }
    }

    static class RootButNoExecutor extends AllNestedConditions {
        RootButNoExecutor() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnBean(Long.class)
        @Conditional(RootInRegistry.class)
        static class Root {}

        @ConditionalOnMissingBean(Executor.class)
        static class Missing {}
    }

    static class NoExecutor extends NoneNestedConditions {
        NoExecutor() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnBean(Executor.class)
        static class Present {}
    }

    static class All {
        @Bean
        @Conditional(RootButNoExecutor.class)
        Executor standard() {
            return Runnable::run;
        }
    }

    static class None {
        @Bean
        @Conditional(NoExecutor.class)
        Executor standard() {
            return Runnable::run;
        }
    }

    static class Composite {
        @Bean
        @ConditionalOnAny({
            @When(missingBean = @ConditionalOnMissingBean),
            @When(feature = @ConditionalOnFeature("always"))
        })
        Executor standard() {
            return Runnable::run;
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {All.class, None.class, Composite.class})
    void anyKindOfNestingIsSeenThrough(Class<?> defaults) {
        Outcome.of(runner.withUserConfiguration(defaults, Mine.class), Executor.class)
                .fails("'mine' is kept", "'standard'");
    }
}
