package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;

/** The examples of the manual. */
class BeanExamplesTests {

    @Configuration(proxyBeanMethods = false)
    static class Examples {

        @Bean
        @ConditionalOnEventualBean(DataSource.class)
        AuditLog jdbcAuditLog(DataSource dataSource) {
            return new JdbcAuditLog(dataSource);
        }

        @Bean
        @ConditionalOnEventualBean(exist = false)
        AuditLog memoryAuditLog() {
            return new MemoryAuditLog();
        }
    }

    interface AuditLog {}

    record JdbcAuditLog(DataSource dataSource) implements AuditLog {}

    record MemoryAuditLog() implements AuditLog {}

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(Examples.class);

    @Test
    void withoutADataSource() {
        runner.run(context -> assertThat(context).getBeanNames(AuditLog.class).containsOnly("memoryAuditLog"));
        Outcome.of(runner, JdbcAuditLog.class).isSkipped("""
                @ConditionalOnEventualBean wanted a bean of type javax.sql.DataSource; there is none
                """.strip());
    }

    @Test
    void withADataSource() {
        runner.withBean(DataSource.class, SimpleDriverDataSource::new)
                .run(context -> assertThat(context).getBeanNames(AuditLog.class).containsOnly("jdbcAuditLog"));
    }
}
