package dev.conditions.database;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.conditions.support.Outcome;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.container.ContainerImageMetadata;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Profile;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.util.ClassUtils;

class DatabaseGuessTests {

    private static final String POSTGRES = "jdbc:postgresql://127.0.0.1:1/shop?password=hunter2";

    @DatabaseType(DatabaseType.H2)
    static class H2Dao {}

    @DatabaseType(DatabaseType.POSTGRESQL)
    static class PostgresDao {}

    @DatabaseType(DatabaseType.ORACLE)
    static class OracleDao {}

    private static DataSource pool(String url) {
        var pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        return pool;
    }

    private static DataSource routing(String... urls) {
        var routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                throw new AssertionError("The application's code was asked");
            }
        };
        routing.setTargetDataSources(Stream.of(urls).collect(Collectors.toMap(url -> url, DatabaseGuessTests::pool)));
        return routing;
    }

    static Stream<DataSource> postgresSources() {
        DataSource hidden = pool(POSTGRES);
        return Stream.of(
                pool(POSTGRES),
                new DriverManagerDataSource(POSTGRES),
                new LazyConnectionDataSourceProxy(pool(POSTGRES)),
                routing(POSTGRES, POSTGRES + "&replica"),
                (DataSource) Proxy.newProxyInstance(
                        DatabaseGuessTests.class.getClassLoader(),
                        new Class<?>[] {DataSource.class},
                        (proxy, method, arguments) -> method.invoke(hidden, arguments)));
    }

    private static Outcome decide(Class<?> subject, DataSource source, String... settings) {
        return Outcome.of(
                given().args(settings)
                        .runner()
                        .withBean("own", DataSource.class, () -> source)
                        .withUserConfiguration(subject),
                subject);
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("postgresSources")
    void dataSourceOfAnotherDatabaseStopsTheStart(DataSource source) {
        decide(H2Dao.class, source)
                .fails("H2Dao", "'own' connects to POSTGRESQL", "app.dbType=POSTGRESQL")
                .never("hunter2");
        decide(PostgresDao.class, source).fails("it did not match on a wrong guess");
    }

    @Test
    void statedTypeAndUnchangedVerdictStand() {
        decide(H2Dao.class, pool(POSTGRES), "app.dbType=h2").matches();
        decide(OracleDao.class, pool(POSTGRES)).isSkipped();
    }

    @Test
    void mendKeepsMongo() {
        decide(H2Dao.class, pool(POSTGRES), "spring.mongodb.host=db").fails("app.dbType=POSTGRESQL,MONGODB");
    }

    @Test
    void factThatAgreesOrCannotBeReadChangesNothing() {
        decide(H2Dao.class, routing(POSTGRES, "jdbc:h2:mem:shop")).matches();
        decide(H2Dao.class, pool("jdbc:unheard-of://db/shop")).matches();
        decide(H2Dao.class, new HikariDataSource()).matches();
    }

    @Test
    void onlyThePrimaryDataSourceCounts() {
        for (String primary : List.of("h2", "postgres")) {
            Outcome outcome = Outcome.of(
                    given().runner()
                            .withBean(
                                    "h2",
                                    DataSource.class,
                                    () -> pool("jdbc:h2:mem:shop"),
                                    bean -> bean.setPrimary(primary.equals("h2")))
                            .withBean(
                                    "postgres",
                                    DataSource.class,
                                    () -> pool(POSTGRES),
                                    bean -> bean.setPrimary(primary.equals("postgres")))
                            .withUserConfiguration(H2Dao.class),
                    H2Dao.class);
            assertThat(outcome.result()).isEqualTo(primary.equals("h2") ? Outcome.Result.MATCH : Outcome.Result.ERROR);
        }
    }

    @Test
    void dataSourceOfTheParentCounts() {
        given().runner()
                .withBean(DataSource.class, () -> pool(POSTGRES))
                .run(parent -> Outcome.of(
                                given().runner()
                                        .withParent(parent.getSourceApplicationContext())
                                        .withUserConfiguration(H2Dao.class),
                                H2Dao.class)
                        .fails("POSTGRESQL"));
    }

    @Test
    void embeddedDatabaseOfATestSliceCounts() {
        EmbeddedDatabase embedded = new EmbeddedDatabaseBuilder()
                .setType(EmbeddedDatabaseType.H2)
                .generateUniqueName(true)
                .build();
        decide(PostgresDao.class, embedded, "spring.datasource.url=" + POSTGRES).fails("app.dbType=H2");
    }

    @Test
    void serviceConnectionThatIsDefinedBeforeTheRefreshGivesTheRightVerdict() {
        Class<?> details = Stream.of("autoconfigure.jdbc", "jdbc.autoconfigure")
                .map(name -> "org.springframework.boot." + name + ".JdbcConnectionDetails")
                .filter(name -> ClassUtils.isPresent(name, null))
                .map(name -> ClassUtils.resolveClassName(name, null))
                .findFirst()
                .orElseThrow();
        var definition = new RootBeanDefinition(details);
        definition.setLazyInit(true);
        new ContainerImageMetadata("registry.example:5000/library/postgres:16-alpine").addTo(definition);

        Outcome.of(
                        given().runner()
                                .withInitializer(context -> ((GenericApplicationContext) context)
                                        .registerBeanDefinition("container", definition))
                                .withUserConfiguration(PostgresDao.class),
                        PostgresDao.class)
                .matches("from the bean 'container'");
    }

    @Test
    void exclusionInAnAnnotationStartsNoEmbeddedDatabase() {
        ApplicationContextRunner runner = given().runner()
                .withInitializer(context -> ConditionEvaluationReport.get(context.getBeanFactory())
                        .recordExclusions(List.of(
                                "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
                                "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration")))
                .withUserConfiguration(H2Dao.class);

        Outcome.of(runner, H2Dao.class).fails("excludes DataSourceAutoConfiguration", "app.dbType");
        Outcome.of(runner.withBean(DataSource.class, () -> pool("jdbc:h2:mem:own")), H2Dao.class)
                .matches();
    }

    @DatabaseType(DatabaseType.H2)
    @Profile("dev")
    static class DevDao {}

    @Test
    void wrongGuessAboutABeanThatIsSkippedAnywayIsHarmless() {
        decide(DevDao.class, pool(POSTGRES)).isSkipped();
        decide(DevDao.class, pool(POSTGRES), "spring.profiles.active=dev").fails("wrong guess");
    }

    @Test
    void hikarisDataSourceClassWinsOverItsUrl() {
        var pool = (HikariDataSource) pool("jdbc:h2:mem:shop");
        pool.setDataSourceClassName("org.postgresql.ds.PGSimpleDataSource");
        decide(H2Dao.class, pool).fails("connects to POSTGRESQL");
    }
}
