package dev.conditions.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.test.Daos.UserDao;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ConditionMatrixTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner().withUserConfiguration(Daos.class);

    @Test
    void passesWhenEveryCombinationHasOneBean() {
        var started = new AtomicInteger();
        ApplicationContextRunner runner = this.runner.withInitializer(context -> started.incrementAndGet());
        ConditionMatrix.of(runner)
                .vary("app.dbType", "MYSQL", "MONGO", null)
                .vary("os.name", "Linux", "LINUX")
                .assertSingleBean(UserDao.class);
        assertThat(started).hasValue(6);
    }

    @Test
    void failurePrintsTheTableWithReasons() {
        ConditionMatrix matrix =
                ConditionMatrix.of(runner).vary("app.dbType", "MONGO", null).vary("os.name", "Linux", "Windows 11");
        assertThatThrownBy(() -> matrix.assertSingleBean(UserDao.class))
                .isInstanceOf(AssertionError.class)
                .satisfies(
                        failure -> assertThat(failure.getMessage().strip()).isEqualToNormalizingNewlines("""
                Expected a single bean of type dev.conditions.test.Daos$UserDao in every combination, but 1 of 4 failed:

                     | app.dbType | os.name    | beans
                ok   | MONGO      | Linux      | mongoUserDao
                FAIL | MONGO      | Windows 11 | none
                         mysqlUserDao was skipped: @DatabaseType wanted MYSQL; the database is MONGODB, from app.dbType (property source test)
                         mongoUserDao was skipped: @ConditionalOnSystem wanted LINUX; the system is WINDOWS, as os.name is 'Windows 11' (property source test)
                         reportingUserDao was skipped: Daos.Reporting was skipped: wants profile 'reports'; active: [default]
                ok   | (not set)  | Linux      | mysqlUserDao
                ok   | (not set)  | Windows 11 | mysqlUserDao
                """.strip()));
    }

    @Test
    void twoBeansOrAFailedStartFailTooAndSecretsAreMasked() {
        ConditionMatrix matrix = ConditionMatrix.of(runner.withPropertyValues("spring.profiles.active=reports"))
                .vary("app.dbType", "", "MYSLQ")
                .vary("db.password", "s3cr3t");
        assertThatThrownBy(() -> matrix.assertSingleBean(UserDao.class))
                .hasMessageContainingAll(
                        "2 of 2",
                        "(blank)",
                        "mysqlUserDao is registered: @DatabaseType",
                        "failed to start",
                        "Did you mean MYSQL?")
                .hasMessageNotContaining("s3cr3t");
    }

    @Test
    void passesWhenEachCombinationHasTheNamedBeanOrNone() {
        ConditionMatrix.of(runner)
                .vary("app.dbType", "MYSQL", "H2", null)
                .assertBean(UserDao.class, given -> "H2".equals(given.get("app.dbType")) ? null : "mysqlUserDao");
    }

    @Test
    void anotherBeanThanTheNamedOneFails() {
        ConditionMatrix matrix = ConditionMatrix.of(runner.withPropertyValues("os.name=Linux"))
                .vary("app.dbType", "MYSQL", "MONGO", "H2");

        assertThatThrownBy(() -> matrix.assertBean(UserDao.class, given -> "mysqlUserDao"))
                .hasMessageContainingAll(
                        "2 of 3", "mongoUserDao, expected mysqlUserDao", "none, expected mysqlUserDao", "wanted MYSQL");
        assertThatThrownBy(() -> matrix.assertBean(UserDao.class, given -> null))
                .hasMessageContainingAll("2 of 3", "mysqlUserDao, expected none");
    }

    record Service(UserDao dao) {}

    @Test
    void candidatesAreExplainedWhenTheirAbsenceStopsTheStart() {
        ConditionMatrix matrix =
                ConditionMatrix.of(runner.withBean(Service.class)).vary("app.dbType", "H2");
        assertThatThrownBy(() -> matrix.assertSingleBean(UserDao.class))
                .hasMessageContainingAll("failed to start", "mysqlUserDao was skipped: @DatabaseType wanted MYSQL");
    }

    @Test
    void variedValueReplacesTheRunnersInAnySpelling() {
        ConditionMatrix matrix = ConditionMatrix.of(runner.withPropertyValues("app.db-type=H2"));
        matrix.vary("app.dbType", "MYSQL", null).assertSingleBean(UserDao.class);
        matrix.vary("app.dbType", (String[]) null).assertSingleBean(UserDao.class);
        assertThatThrownBy(() -> matrix.assertSingleBean(UserDao.class)).hasMessageContaining("FAIL | none");
    }

    @Test
    void worksWithTheWebRunners() {
        for (var web : List.of(new WebApplicationContextRunner(), new ReactiveWebApplicationContextRunner())) {
            ConditionMatrix matrix =
                    ConditionMatrix.of(web.withUserConfiguration(Daos.class)).vary("app.dbType", "MYSQL", "H2");
            assertThatThrownBy(() -> matrix.assertSingleBean(UserDao.class))
                    .hasMessageContainingAll("1 of 2", "wanted MYSQL");
        }
    }

    @Test
    void matrixThatWouldTryNothingOrOnePropertyTwiceIsRefused() {
        ConditionMatrix matrix = ConditionMatrix.of(runner).vary("app.dbType", "MYSQL");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> matrix.vary("os.name"))
                .withMessageContaining("at least one value");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> matrix.vary("app.db-type", "H2"))
                .withMessageContaining("varied already");
    }

    static class Disk {
        @Bean
        @ConditionalOnMissingProperty("files.store-kind")
        String disk() {
            return "disk";
        }
    }

    @Test
    void rowThatIsNotSetIgnoresWhatTheMachineSets() {
        var machine = new ApplicationContextRunner()
                .withSystemProperties("files.storeKind=tape")
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addLast(new SystemEnvironmentPropertySource(
                                "more-systemEnvironment", Map.of("FILES_STORE_KIND", "tape"))))
                .withUserConfiguration(Disk.class);

        ConditionMatrix.of(machine)
                .vary("files.store-kind", "bucket", null)
                .assertBean(String.class, given -> given.get("files.store-kind") == null ? "disk" : null);
    }
}
