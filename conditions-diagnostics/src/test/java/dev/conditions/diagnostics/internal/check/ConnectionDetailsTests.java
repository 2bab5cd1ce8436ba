package dev.conditions.diagnostics.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.database.DatabaseType;
import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Runs;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

class ConnectionDetailsTests {

    @Test
    void verdictsThatTheConnectionContradictsAreFound() {
        List<Diagnostic> findings = Runs.audit(
                Launch.of(Daos.class, Container.class).args("container.url=jdbc:postgresql://joe:hunter2@db/shop"));

        assertThat(findings)
                .extracting(finding -> finding.subject().replaceAll(".*#", ""))
                .containsExactly("h2Dao", "postgresDao");
        assertThat(findings).allSatisfy(finding -> {
            assertThat(finding.rule()).isEqualTo("connection-details");
            assertThat(finding.fixes())
                    .extracting(Fix::change)
                    .containsExactly(Supposition.set("app.dbType", "POSTGRESQL"));
            assertThat(FindingText.of(finding))
                    .contains("'container' connects to POSTGRESQL")
                    .doesNotContain("hunter2");
        });
    }

    @Test
    void mongoBesideTheSqlDatabaseIsKept() {
        assertThat(Runs.audit(Launch.of(Daos.class, Container.class)
                        .args("container.url=jdbc:postgresql://db/shop", "spring.mongodb.host=db")))
                .hasSize(2)
                .allMatch(finding ->
                        finding.fixes().get(0).change().equals(Supposition.set("app.dbType", "POSTGRESQL,MONGODB")));
    }

    @ParameterizedTest
    @CsvSource({
        "jdbc:h2:mem:shop, unrelated=1",
        "jdbc:postgresql://db/shop, app.dbType=pg",
        "jdbc:postgresql://db/shop, app.dbType=mongo",
        "jdbc:unheard-of://db/shop, unrelated=1"
    })
    void agreementAChoiceOfMongoAndAnUnknownSchemeAreNoFindings(String url, String setting) {
        assertThat(Runs.audit(Launch.of(Daos.class, Container.class).args("container.url=" + url, setting)))
                .isEmpty();
    }

    static class Daos {
        @Bean
        @DatabaseType(DatabaseType.H2)
        String h2Dao() {
            return "h2";
        }

        @Bean
        @DatabaseType(DatabaseType.POSTGRESQL)
        String postgresDao() {
            return "postgres";
        }

        @Bean
        @DatabaseType(DatabaseType.MONGODB)
        String mongoDao() {
            return "mongo";
        }

        @Bean
        @DatabaseType(value = DatabaseType.POSTGRESQL, urlProperty = "archive.url")
        String archiveDao() {
            return "archive";
        }

        @Bean
        @ConditionalOnPropertyExist("app.dbType")
        String stated() {
            return "stated";
        }
    }

    /** The interface is in another package on each Boot line. Calling one of its methods fails. */
    static class Container {
        @Bean
        @DependsOn("container")
        javax.sql.DataSource dataSource(Environment environment) {
            return new org.springframework.jdbc.datasource.DriverManagerDataSource(
                    environment.getProperty("container.url"));
        }

        @Bean
        Object container() {
            Class<?> details = Stream.of("autoconfigure.jdbc", "jdbc.autoconfigure")
                    .map(name -> "org.springframework.boot." + name + ".JdbcConnectionDetails")
                    .filter(name -> ClassUtils.isPresent(name, null))
                    .map(name -> ClassUtils.resolveClassName(name, null))
                    .findFirst()
                    .orElseThrow();
            return Proxy.newProxyInstance(
                    details.getClassLoader(),
                    new Class<?>[] {details},
                    (proxy, method, arguments) -> method.invoke(this, arguments));
        }
    }
}
