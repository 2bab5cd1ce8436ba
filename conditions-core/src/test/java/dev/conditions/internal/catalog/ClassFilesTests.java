package dev.conditions.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;

class ClassFilesTests {

    private static final String NAME = Beans.class.getName();

    private final ClassFiles files = new ClassFiles(getClass().getClassLoader());

    static class Beans {
        @Bean
        @Profile("dev")
        String single() {
            return "";
        }

        @Bean
        String overloaded() {
            return "";
        }

        @Bean
        String overloaded(Clock clock) {
            return clock.toString();
        }
    }

    @Test
    void nameInTheReportLeadsToTheClassOrMethod() {
        assertThat(files.element(NAME)).isNotNull().isSameAs(files.type(NAME));
        assertThat(files.element(NAME + "#single").isAnnotated(Profile.class.getName()))
                .isTrue();
    }

    @Test
    void whatIsAbsentOrAmbiguousHasNoElement() {
        assertThat(List.of(NAME + "#overloaded", NAME + "#absent", "com.example.Absent", "com.example.Absent#single"))
                .map(files::element)
                .containsOnlyNulls();
    }
}
