package dev.conditions.internal.catalog;

import static dev.conditions.internal.catalog.Catalogs.labels;
import static dev.conditions.internal.catalog.Catalogs.only;
import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.core.ResolvableType;
import org.yaml.snakeyaml.Yaml;

class CandidateTypesTests {

    interface Store<T> {}

    abstract static class AbstractStore<T> implements Store<T> {}

    @Profile("never")
    static class TextStore extends AbstractStore<String> {}

    @Profile("never")
    abstract static class ClockFactory implements FactoryBean<Clock> {}

    static class Stores {
        @Bean
        Store<Integer> numbers() {
            return new Store<>() {};
        }

        @Bean
        @Profile("never")
        Store<String> texts() {
            return new Store<>() {};
        }

        @Bean
        @Profile("never")
        <T> Store<T> anything() {
            return new Store<>() {};
        }

        @Bean
        @Profile("never")
        FactoryBean<Clock> clock() {
            throw new AssertionError("No bean may be created");
        }
    }

    @Profile("never")
    static class NeedsYaml implements Serializable {
        private static final long serialVersionUID = 1L;

        @Bean
        Yaml parser() {
            return new Yaml();
        }
    }

    private final Catalog catalog = Catalogs.of(Stores.class, TextStore.class, ClockFactory.class);

    @Test
    void typesAreListedNearestFirst() {
        assertThat(catalog.typeNames(only(catalog, "TextStore")))
                .containsExactly(
                        TextStore.class.getName(),
                        AbstractStore.class.getName(),
                        Store.class.getName(),
                        "java.lang.Object");
    }

    @Test
    void typeIsSelectedByAWholeSimpleOrFullName() {
        for (String name : List.of("Store", "CandidateTypesTests.Store", Store.class.getName())) {
            assertThat(labels(catalog.select(name)))
                    .containsExactlyInAnyOrder("Stores#numbers", "-Stores#texts", "-Stores#anything", "-TextStore");
        }
        assertThat(catalog.select("tore")).isEmpty();
    }

    @Test
    void genericsCountAsFarAsTheyAreKnown() {
        assertThat(labels(catalog.ofType(ResolvableType.forClassWithGenerics(Store.class, String.class))))
                .containsExactlyInAnyOrder("-Stores#texts", "-Stores#anything", "-TextStore");
        assertThat(catalog.ofType(ResolvableType.forClass(Store.class))).hasSize(4);
    }

    @Test
    void factoryCountsAsItsProduct() {
        assertThat(labels(catalog.ofType(ResolvableType.forClass(Clock.class))))
                .containsExactlyInAnyOrder("-Stores#clock", "-ClockFactory");
    }

    @Test
    void typeThatCannotBeLoadedIsKnownByItsName() {
        Catalog without = Catalogs.of(
                given(),
                context -> context.setClassLoader(new FilteredClassLoader(Yaml.class, NeedsYaml.class)),
                NeedsYaml.class);
        assertThat(without.typeNames(only(without, "parser")))
                .containsExactly(Yaml.class.getName(), "java.lang.Object");
        assertThat(without.typeNames(only(without, "NeedsYaml")))
                .containsExactly(NeedsYaml.class.getName(), "java.io.Serializable", "java.lang.Object");
    }

    @Test
    void createdBeanHasTheTypesOfItsInstanceToo() {
        catalog.context().beanFactory().registerSingleton("numbers", new TextStore());
        assertThat(catalog.typeNames(catalog.named("numbers").get(0)))
                .contains(Store.class.getName(), TextStore.class.getName());
    }
}
