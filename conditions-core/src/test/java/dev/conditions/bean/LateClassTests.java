package dev.conditions.bean;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Scenario;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.PropertySource;
import org.springframework.context.support.GenericApplicationContext;

/** A class that waited is read with the settings of its context. */
class LateClassTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withBean("root", Long.class, () -> 1L);

    @Lazy
    @Primary
    @ConditionalOnEventualBean(name = "root")
    static class Imported {
        @Bean
        @ConditionalOnProperty("feature")
        BitSet onProperty() {
            return new BitSet();
        }

        @Bean
        @ConditionalOnClass(name = "org.yaml.snakeyaml.Yaml")
        BitSet onClass() {
            return new BitSet();
        }

        @Bean
        @ConditionalOnResource(resources = "classpath:org/yaml/snakeyaml/Yaml.class")
        BitSet onResource() {
            return new BitSet();
        }
    }

    @Import(Imported.class)
    static class Importing {}

    @Test
    void importedClassKeepsItsFlagsAndHasItsFullName() {
        runner.withUserConfiguration(Importing.class).run(context -> {
            var definition = context.getBeanFactory().getBeanDefinition(Imported.class.getName());
            assertThat(definition.isPrimary()).isTrue();
            assertThat(definition.isLazyInit()).isTrue();
        });
    }

    @Test
    void nameGeneratorOfTheContextCounts() {
        BeanNameGenerator generator = (definition, registry) -> "my:" + definition.getBeanClassName();
        runner.withInitializer(context -> context.getBeanFactory()
                        .registerSingleton(AnnotationConfigUtils.CONFIGURATION_BEAN_NAME_GENERATOR, generator))
                .withUserConfiguration(Importing.class)
                .run(context -> assertThat(context).hasBean("my:" + Imported.class.getName()));
    }

    @Test
    void conditionsInsideSeeTheContextsPropertiesAndClassPath() {
        runner.withUserConfiguration(Importing.class)
                .withPropertyValues("feature=on")
                .withClassLoader(new FilteredClassLoader(name -> name.contains("snakeyaml")))
                .run(context ->
                        assertThat(context.getBeanNamesForType(BitSet.class)).containsExactly("onProperty"));
    }

    @ConditionalOnEventualBean(name = "root")
    @PropertySource("classpath:dev/conditions/bean/late.properties")
    @Configuration
    static class EarlierFile {}

    @Test
    void propertySourceIsRefusedSinceASkippedClassCouldNotTakeItBack() {
        given().decide(EarlierFile.class).fails("EarlierFile", "@PropertySource");
    }

    @ConditionalOnEventualBean(name = "root")
    static class SearchesOneContext {
        @Bean
        @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
        BitSet fallback() {
            return new BitSet();
        }
    }

    @Test
    void searchOfOneContextIsRefused() {
        given().decide(SearchesOneContext.class).fails("fallback", "search");
    }

    @Configuration
    @ConditionalOnEventualBean(name = "${needs:root}")
    static class Outer {
        @Configuration
        static class Member {
            @Bean
            BitSet member() {
                return new BitSet();
            }
        }
    }

    @Test
    void memberOfAScannedClassWaitsWithItAndIsRegisteredOnce() {
        runner.withInitializer(context -> Scenario.scan((GenericApplicationContext) context, Outer.class))
                .withPropertyValues("needs=absent")
                .run(context ->
                        assertThat(context).doesNotHaveBean(Outer.Member.class).doesNotHaveBean("member"));
        runner.withInitializer(
                        context -> Scenario.scan((GenericApplicationContext) context, Outer.class, Outer.Member.class))
                .run(context ->
                        assertThat(context).hasSingleBean(Outer.Member.class).hasBean("member"));
    }

    static class Base {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        CharSequence text() {
            return "base";
        }

        /** No bean method, so no overload of one. */
        CharSequence text(int times) {
            return "base".repeat(times);
        }
    }

    static class Overriding extends Base {
        @Bean
        @Override
        String text() {
            return "subclass";
        }
    }

    @Test
    void overrideWithoutTheConditionIsAnOrdinaryBean() {
        runner.withUserConfiguration(Base.class)
                .run(context -> assertThat(context.getBean("text")).isEqualTo("base"));
        runner.withUserConfiguration(Overriding.class)
                .run(context -> assertThat(context.getBean("text")).isEqualTo("subclass"));
    }
}
