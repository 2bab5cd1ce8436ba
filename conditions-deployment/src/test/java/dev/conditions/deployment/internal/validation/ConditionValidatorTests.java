package dev.conditions.deployment.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.DryRuns;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionValidatorTests {

    private static List<String> findings(Project project) {
        return DryRuns.of(project.launch()).all(Diagnostic.Severity.FINDING).stream()
                .map(finding -> finding.rule() + " " + finding.subject())
                .toList();
    }

    @Test
    void faultsAreFoundWhereNoStartReachesThem() {
        assertThat(findings(Project.of("""
                @Configuration @Profile("prod") class Tuning {
                    @Bean @ConditionalOnPropertyRange(name = "size", above = "10", below = "5") Object range() { return 1; }
                    @Bean @ConditionalOnAny({@When(profile = "${live}"), @When(feature = @ConditionalOnFeature), @When(database = @DatabaseType("MYSLQ"))})
                    Object members() { return 1; }
                    @Bean @ConditionalOnEventualBean Object eventual() { return 1; }
                    @Bean @ConditionalOnPropertyValue(name = "size", anyOf = "${sizes:}") Object open() { return 1; }
                    @Bean @ConditionalOnReachable("${cache:nowhere}") Object cache() { return 1; }
                }""")))
                .containsExactly(
                        "invalid-condition app.Tuning#range",
                        "invalid-condition app.Tuning#members",
                        "invalid-condition app.Tuning#members",
                        "invalid-condition app.Tuning#eventual");
    }

    @Test
    void conditionsThatSpringIgnoresAreFoundOnce() {
        assertThat(findings(Project.of("""
                import java.lang.annotation.*;
                @ConditionalOnFeature("beta") @interface Forgotten {}
                @Retention(RetentionPolicy.RUNTIME) @ConditionalOnEventualBean(Gone.class) @interface Dropped {}
                @Retention(RetentionPolicy.RUNTIME) @Repeatable(Flags.class) @ConditionalOnFeature("flag") @interface Flag {}
                @Retention(RetentionPolicy.RUNTIME) @interface Flags { Flag[] value(); }
                @ConditionalOnFeature("base") abstract class Base {}
                @Component class Heir extends Base {}
                @Component @ConditionalOnFeature("own") class Careful extends Base {}
                @Configuration class Beans {
                    @Bean @Flag @Flag Object repeated() { return 1; }
                    @Flag void job() {}
                }""").with("app/Gone.java", "// absent\nclass Gone {}")))
                .map(finding -> finding.replace("idle-condition app.", ""))
                .containsExactlyInAnyOrder("Forgotten", "Dropped", "Heir", "Beans#repeated", "Beans#job");
    }

    @Test
    void urlOfTheApplicationsOwnDataSourceContradictsAGuess() {
        Project project = Project.of("""
                @Configuration class Beans {
                    @Bean @ConfigurationProperties("shop.db") com.zaxxer.hikari.HikariDataSource dataSource() { return null; }
                    @Bean @DatabaseType("H2") Object queries() { return 1; }
                }""");

        assertThat(findings(project.properties("shop.db.jdbc-url=jdbc:postgresql://db/shop")))
                .containsExactly("connection-details app.Beans#queries");
        assertThat(findings(project.properties("shop.db.jdbc-url=jdbc:postgresql://db/shop", "app.dbType=h2")))
                .isEmpty();
        assertThat(findings(project.properties("shop.db.jdbc-url=jdbc:h2:mem:shop")))
                .isEmpty();
    }
}
