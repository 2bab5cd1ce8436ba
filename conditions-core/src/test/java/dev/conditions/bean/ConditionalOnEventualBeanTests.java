package dev.conditions.bean;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.stereotype.Component;

class ConditionalOnEventualBeanTests {

    static class Engine {}

    static class Car {}

    interface Player<T> {}

    private static ApplicationContextRunner with(Class<?>... classes) {
        return new ApplicationContextRunner().withUserConfiguration(classes);
    }

    static class Engines {
        @Bean({"engine", "motor"})
        Engine engine() {
            return new Engine();
        }
    }

    static class Cars {
        @Bean
        @ConditionalOnEventualBean(Engine.class)
        Car car(Engine engine) {
            return new Car();
        }
    }

    @Test
    void seesABeanInEitherOrder() {
        Outcome.of(with(Cars.class, Engines.class), Car.class)
                .matches("@ConditionalOnEventualBean wanted a bean of type " + Engine.class.getName()
                        + "; found [engine]");
        Outcome.of(with(Engines.class, Cars.class), Car.class).matches();
        Outcome.of(with(Cars.class), Car.class).isSkipped("there is none");
    }

    @Test
    void seesParentContextsAndSingletons() {
        with(Engines.class)
                .run(parent -> Outcome.of(with(Cars.class).withParent(parent), Car.class)
                        .matches("[engine]"));
        Outcome.of(
                        with(Cars.class)
                                .withInitializer(
                                        context -> context.getBeanFactory().registerSingleton("made", new Engine())),
                        Car.class)
                .matches("[made]");
    }

    static class HiddenEngines {
        @Bean(defaultCandidate = false)
        Engine spare() {
            return new Engine();
        }

        @Bean(autowireCandidate = false)
        @ConditionalOnEventualBean(name = "spare")
        Engine lateSpare() {
            return new Engine();
        }
    }

    @Test
    void beanThatIsNotInjectedByTypeDoesNotCountForItsType() {
        Outcome.of(with(Cars.class, HiddenEngines.class), Car.class).isSkipped("named 'spare'; found [spare]");
        with(HiddenEngines.class)
                .run(parent -> Outcome.of(with(Cars.class).withParent(parent), Car.class)
                        .isSkipped());
    }

    @ConditionalOnEventualBean(name = "${wanted:motor}")
    @ConditionalOnEventualBean(type = "com.example.Absent", exist = false)
    static class ByName {}

    @ConditionalOnEventualBean(
            value = {Engine.class, Car.class},
            exist = false)
    static class NeitherEngineNorCar {}

    @Test
    void allNamedBeansExistOrNoneDoes() {
        Outcome.of(with(ByName.class, Engines.class), ByName.class)
                .matches("named 'motor'", "that class is not on the class path");
        given().decide(ByName.class).isSkipped("named 'motor'; there is none");
        given().decide(NeitherEngineNorCar.class).matches("wanted no bean of type");
        Outcome.of(with(NeitherEngineNorCar.class, Engines.class), NeitherEngineNorCar.class)
                .isSkipped("found [engine]");
    }

    static class Bench {
        @Bean
        @ConditionalOnEventualBean(exist = false)
        Player<String> substitute() {
            return new Player<>() {};
        }
    }

    static class OtherSport {
        @Bean
        Player<Integer> other() {
            return new Player<>() {};
        }

        @Bean
        @ConditionalOnEventualBean(name = "other")
        Player<Long> late() {
            return new Player<>() {};
        }
    }

    static class Agency {
        @Bean
        @Lazy
        FactoryBean<Player<String>> hired() {
            throw new AssertionError("created to decide");
        }
    }

    static class LateAgency {
        @Bean
        @Lazy
        @ConditionalOnEventualBean(name = "environment")
        FactoryBean<Player<String>> hiredLate() {
            throw new AssertionError("created to decide");
        }
    }

    static class FallbackAgency {
        @Bean
        @Lazy
        @ConditionalOnEventualBean(exist = false)
        FactoryBean<Player<String>> substitute() {
            throw new AssertionError("created to decide");
        }
    }

    /** Stops before any bean is created in the ordinary way, so that creating one to decide would show. */
    private static List<String> definitions(Class<?>... classes) {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.register(classes);
            context.refreshForAotProcessing(new RuntimeHints());
            return List.of(context.getBeanDefinitionNames());
        }
    }

    @Test
    void fallbackMeansItsReturnTypeWithGenericsAndProductsCountWithoutBeingCreated() {
        assertThat(definitions(Bench.class, OtherSport.class)).contains("substitute", "late");
        assertThat(definitions(Bench.class, Agency.class)).doesNotContain("substitute");
        assertThat(definitions(Bench.class, LateAgency.class))
                .contains("hiredLate")
                .doesNotContain("substitute");
        assertThat(definitions(FallbackAgency.class, Agency.class)).doesNotContain("substitute");
    }

    static class TwoFallbacks {
        @Bean
        @ConditionalOnEventualBean(exist = false)
        Engine right() {
            return new Engine();
        }

        @Bean
        @ConditionalOnEventualBean(exist = false)
        Engine left() {
            return new Engine();
        }
    }

    @Test
    void twoFallbacksAreAnErrorUnlessBothYield() {
        Outcome.of(with(Cars.class, TwoFallbacks.class), Engine.class)
                .fails("TwoFallbacks#left cannot be decided", "no single answer for ['left'", "'right'");
        with(TwoFallbacks.class, Engines.class)
                .run(context -> assertThat(context).hasSingleBean(Engine.class));
    }

    static class Circle {
        @Bean
        @ConditionalOnEventualBean(Car.class)
        Engine engine() {
            return new Engine();
        }
    }

    @Test
    void beansThatOnlyNeedEachOtherAreDropped() {
        Outcome.of(with(Cars.class, Circle.class), Car.class)
                .isSkipped("as [engine] did not match either", "as [car] did not match either");
    }

    static class SameName {
        @Bean
        @ConditionalOnEventualBean(exist = false)
        Engine engine() {
            return new Engine();
        }
    }

    @Component("engine")
    @ConditionalOnEventualBean(value = Engine.class, exist = false)
    static class SameNameComponent extends Engine {}

    static class TakesName {
        @Bean
        @ConditionalOnEventualBean(name = "environment")
        Car engine() {
            return new Car();
        }
    }

    @Test
    void fallbackMayShareANameButNoKeptBeanTakesOne() {
        with(SameName.class, Engines.class).run(context -> assertThat(context).hasSingleBean(Engine.class));
        with(SameNameComponent.class)
                .withUserConfiguration(Engines.class)
                .run(context -> assertThat(context).getBean("engine").isExactlyInstanceOf(Engine.class));
        Outcome.of(with(TakesName.class, Engines.class).withAllowBeanDefinitionOverriding(true), Car.class)
                .fails("'engine' is also that of", "Engines#engine");
        Outcome.of(with(TakesName.class, SameName.class), Car.class)
                .fails("SameName#engine cannot", "TakesName#engine");
    }

    @AutoConfiguration
    static class Defaults {
        @Bean
        @ConditionalOnMissingBean
        Car defaultCar() {
            return new Car();
        }

        @Bean
        @ConditionalOnBean(Engine.class)
        StringBuilder garage() {
            return new StringBuilder();
        }
    }

    static class PrimaryCars {
        @Bean
        @Primary
        @ConditionalOnEventualBean(Engine.class)
        Car primary() {
            return new Car();
        }
    }

    @Test
    void undecidedBeanSwaysNoAutoConfiguration() {
        var defaults = AutoConfigurations.of(Defaults.class);
        with(Cars.class)
                .withConfiguration(defaults)
                .run(context -> assertThat(context).hasSingleBean(Car.class).hasBean("defaultCar"));
        with(SameName.class)
                .withConfiguration(defaults)
                .run(context -> assertThat(context).hasBean("engine").doesNotHaveBean("garage"));
        with(SameNameComponent.class)
                .withConfiguration(defaults)
                .run(context -> assertThat(context).hasBean("engine").doesNotHaveBean("garage"));
    }

    @Test
    void keptBeanThatADefaultWouldHaveYieldedToMustBePrimary() {
        var defaults = AutoConfigurations.of(Defaults.class);
        Outcome.of(with(Cars.class, Engines.class).withConfiguration(defaults), Car.class)
                .fails("'car' is kept", "'defaultCar'", "@Primary");
        with(PrimaryCars.class, Engines.class)
                .withConfiguration(defaults)
                .run(context -> assertThat(context.getBean(Car.class)).isSameAs(context.getBean("primary")));
    }

    /** Adds the engine only after several rounds of post-processors. */
    record Dawdler(int rounds) implements BeanDefinitionRegistryPostProcessor {
        @Override
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
            registry.registerBeanDefinition(
                    "round" + rounds,
                    rounds == 0
                            ? new RootBeanDefinition(Engine.class)
                            : new RootBeanDefinition(Dawdler.class, () -> new Dawdler(rounds - 1)));
        }
    }

    @Test
    void waitsForEveryOtherPostProcessor() {
        Outcome.of(with(Cars.class).withBean(Dawdler.class, () -> new Dawdler(5)), Car.class)
                .matches("[round0]");
    }

    @ConditionalOnEventualBean(exist = false)
    static class NamesNothing {}

    static class MethodNamesNothing {
        @Bean
        @ConditionalOnEventualBean
        Car car() {
            return new Car();
        }
    }

    @ComponentScan("none")
    @ConditionalOnEventualBean(Engine.class)
    static class Scans {}

    @Import(Cars.class)
    @ConditionalOnEventualBean(Engine.class)
    static class Imports {}

    @EnableScheduling
    @ConditionalOnEventualBean(Engine.class)
    static class Enables {}

    static class InNestedCondition extends AnyNestedCondition {
        InNestedCondition() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnEventualBean(Engine.class)
        static class Member {}
    }

    @Conditional(InNestedCondition.class)
    static class Nests {}

    @Test
    void whatCannotBeDecidedIsAnError() {
        given().decide(NamesNothing.class)
                .fails("@ConditionalOnEventualBean on " + NamesNothing.class.getName(), "names no bean");
        given().decide(MethodNamesNothing.class).fails("#car", "names no bean");
        given().decide(Scans.class).fails("has @ComponentScan");
        given().decide(Imports.class).fails("has @Import, which");
        given().decide(Enables.class).fails("@Import through @EnableScheduling");
        given().decide(Nests.class).fails("too late to be a member");
    }
}
