package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The examples of the reference. */
class PropertyExamplesTests {

    @Configuration(proxyBeanMethods = false)
    static class Examples {

        @Bean
        @ConditionalOnPropertyExist(
                prefix = "mail",
                name = {"host", "user"})
        Service smtpMailer() {
            return new Service();
        }

        @Bean
        @ConditionalOnMissingProperty("mail.host")
        Service loggingMailer() {
            return new Service();
        }

        @Bean
        @ConditionalOnPropertyValue(
                name = "cache.type",
                anyOf = {"redis", "caffeine"},
                defaultValue = "caffeine")
        Service cacheWarmer() {
            return new Service();
        }

        @Bean
        @ConditionalOnPropertyContains(name = "app.exporters", anyOf = "jmx")
        Service jmxExporter() {
            return new Service();
        }

        @Bean
        @ConditionalOnPropertyRange(name = "server.servlet.session.timeout", atLeast = "10m", unit = "s")
        Service sessionSweeper() {
            return new Service();
        }

        @Bean
        @ConditionalOnFeature("features.email")
        Service emailNotifier() {
            return new Service();
        }

        @Bean
        @ConditionalOnPropertyContains(name = "login.clients.*.provider", anyOf = "github")
        Service githubLogin() {
            return new Service();
        }

        @Bean
        @ConditionalOnPropertyValue(
                name = "session.store",
                anyOf = "database",
                allowed = {"database", "memory"})
        Service databaseSessions() {
            return new Service();
        }

        @Bean
        @ConditionalOnFeature(name = "tools.search", defaultValue = "${tools.all:off}")
        Service searchTool() {
            return new Service();
        }
    }

    static class Service {}

    private final ApplicationContextRunner runner = given().runner().withUserConfiguration(Examples.class);

    @Test
    void withoutConfiguration() {
        runner.run(context ->
                assertThat(context).getBeanNames(Service.class).containsOnly("loggingMailer", "cacheWarmer"));
    }

    @Test
    void withConfiguration() {
        runner.withPropertyValues(
                        "mail.host=smtp",
                        "mail.user=shop",
                        "cache.type=none",
                        "app.exporters=log,jmx",
                        "server.servlet.session.timeout=1800",
                        "features.email=13%",
                        "login.clients.work.provider=github",
                        "session.store=database",
                        "tools.all=on",
                        "conditions.instance-id=pod-1")
                .run(context -> assertThat(context)
                        .getBeanNames(Service.class)
                        .containsOnly(
                                "smtpMailer",
                                "jmxExporter",
                                "sessionSweeper",
                                "emailNotifier",
                                "githubLogin",
                                "databaseSessions",
                                "searchTool"));
    }
}
