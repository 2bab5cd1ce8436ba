package dev.conditions.bean.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.support.Outcome;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Beans that only auto-configuration brings, on a real database. */
class EventualDataTests {

    record Note(@org.springframework.data.annotation.Id Long id, String body) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        @ConditionalOnEventualBean({Notes.class, org.springframework.jdbc.core.JdbcTemplate.class})
        LongSupplier counter(Notes notes, org.springframework.jdbc.core.JdbcTemplate jdbc) {
            jdbc.execute("create table note(id bigint auto_increment primary key, body varchar(9))");
            notes.save(new Note(null, "kept"));
            return notes::count;
        }
    }

    @Test
    void seesARepositoryAndAJdbcTemplate() {
        new ApplicationContextRunner()
                .withUserConfiguration(Application.class)
                .run(context -> assertThat(context.getBean(LongSupplier.class).getAsLong())
                        .isEqualTo(1));
    }

    @Test
    void isDroppedWithoutTheRepository() {
        Outcome.of(
                        new ApplicationContextRunner()
                                .withUserConfiguration(Application.class)
                                .withPropertyValues("spring.data.jdbc.repositories.enabled=false"),
                        LongSupplier.class)
                .isSkipped(Notes.class.getName() + "; there is none");
    }
}
