package dev.conditions.diagnostics.internal.wiring;

import static dev.conditions.fixtures.Wirings.labels;
import static dev.conditions.fixtures.Wirings.only;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Wirings;
import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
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

    private final Wiring wiring = Wirings.of(Stores.class, TextStore.class, ClockFactory.class);

    @Test
    void typesAreListedNearestFirst() {
        assertThat(wiring.types(only(wiring, "TextStore")).all())
                .containsExactly(
                        TextStore.class.getName(),
                        AbstractStore.class.getName(),
                        Store.class.getName(),
                        "java.lang.Object");
    }

    @Test
    void typeIsSelectedByAWholeSimpleOrFullName() {
        for (String name : List.of("Store", "CandidateTypesTests.Store", Store.class.getName())) {
            assertThat(labels(wiring.candidates().select(name)))
                    .containsExactlyInAnyOrder("Stores#numbers", "-Stores#texts", "-Stores#anything", "-TextStore");
        }
        assertThat(wiring.candidates().select("tore")).isEmpty();
    }

    @Test
    void factoryCountsAsItsProduct() {
        assertThat(labels(wiring.candidates().ofType(Clock.class.getName())))
                .containsExactlyInAnyOrder("-Stores#clock", "-ClockFactory");
    }

    @Test
    void typeThatCannotBeLoadedIsKnownByItsName() {
        Wiring without = Wirings.of(
                context -> context.setClassLoader(new FilteredClassLoader(Yaml.class, NeedsYaml.class)),
                NeedsYaml.class);
        assertThat(without.types(only(without, "parser")).all())
                .containsExactly(Yaml.class.getName(), "java.lang.Object");
        assertThat(without.types(only(without, "NeedsYaml")).all())
                .containsExactly(NeedsYaml.class.getName(), "java.io.Serializable", "java.lang.Object");
    }

    @Test
    void genericsAreKnownOfSkippedCandidatesToo() {
        assertThat(List.of("texts", "TextStore"))
                .allSatisfy(name -> assertThat(wiring.genericType(only(wiring, name))
                                .as(Store.class)
                                .resolveGeneric())
                        .isEqualTo(String.class));
    }
}
