package dev.conditions.internal.database;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.conditions.InvalidConditionException;
import dev.conditions.database.DatabaseType;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.support.Scenario;
import dev.conditions.support.StubClasses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.boot.jdbc.EmbeddedDatabaseConnection;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.StringUtils;

/** Compares what is detected with what Boot knows and does, on whichever Boot line the tests run. */
class DatabaseDetectorTests {

    private static final Set<String> BOOTS_WRAPPERS = Set.of("JTDS", "TESTCONTAINERS", "AWS_WRAPPER");

    private static final String NOT_EMBEDDED = "spring.datasource.embedded-database-connection=none";

    private static final String MONGO = "com.mongodb.client.MongoClient";

    private static final String MYSQL = "com.mysql.cj.jdbc.Driver";

    private static final String ORACLE = "oracle.jdbc.OracleDriver";

    private static final String SQLITE = "org.sqlite.JDBC";

    private static final String H2 = "org.h2.Driver";

    private static final String SPRING_JDBC = EmbeddedDatabaseType.class.getName();

    private static final String BOOT_JDBC = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration";

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {}

    private static ClassLoader bare(String... classes) {
        return new StubClasses(ClassLoader.getPlatformClassLoader(), classes);
    }

    /** These drivers, and Boot's JDBC support. */
    private static ClassLoader only(String... drivers) {
        return new StubClasses(bare(SPRING_JDBC, BOOT_JDBC), drivers);
    }

    private static Detection detect(ClassLoader classLoader, String... properties) {
        var beanFactory = new DefaultListableBeanFactory();
        beanFactory.setBeanClassLoader(classLoader);
        var context = StandaloneContext.of(beanFactory, given().args(properties).environment());
        return new DatabaseDetector(new Facts(context, AnnotationMetadata.introspect(Object.class), DatabaseType.class))
                .detect();
    }

    static Stream<DatabaseDriver> products() {
        return Arrays.stream(DatabaseDriver.values())
                .filter(driver -> driver != DatabaseDriver.UNKNOWN && !BOOTS_WRAPPERS.contains(driver.name()));
    }

    static Stream<DatabaseDriver> wrappers() {
        return BOOTS_WRAPPERS.stream().map(DatabaseDriver::valueOf);
    }

    private static Collection<String> schemesOf(DatabaseDriver driver) {
        Collection<String> schemes = ReflectionTestUtils.invokeMethod(driver, "getUrlPrefixes");
        assertThat(schemes).isNotEmpty();
        return schemes;
    }

    @ParameterizedTest
    @MethodSource("products")
    void productThatBootKnowsIsRecognisedBySchemeDriverClassAndClassPath(DatabaseDriver driver) {
        for (String scheme : schemesOf(driver)) {
            assertThat(detect(only(), "spring.datasource.url=jdbc:" + scheme + "://db")
                            .types())
                    .containsExactly(driver.name());
        }
        assertThat(detect(only(), "spring.datasource.driver-class-name=" + driver.getDriverClassName())
                        .types())
                .containsExactly(driver.name());
        Detection alone = detect(only(driver.getDriverClassName()));
        assertThat(alone.types()).containsExactly(driver.name());
        assertThat(alone.reason()).contains("on the class path");
    }

    @ParameterizedTest
    @MethodSource("wrappers")
    void wrapperThatBootKnowsIsSeenThrough(DatabaseDriver driver) {
        for (String scheme : schemesOf(driver)) {
            assertThat(detect(only(), "spring.datasource.url=jdbc:" + scheme + ":sqlserver://db")
                            .types())
                    .containsExactly("SQLSERVER");
        }
        assertThat(detect(
                                only(ORACLE, driver.getDriverClassName()),
                                "spring.datasource.driver-class-name=" + driver.getDriverClassName())
                        .types())
                .containsExactly("ORACLE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none | | H2
            org.postgresql | | H2
            org.h2 | | HSQLDB
            org.h2 org.postgresql | | HSQLDB
            none | spring.datasource.embedded-database-connection=HSQLDB | HSQLDB
            none | spring.datasource.url=jdbc:hsqldb:mem:a | HSQLDB
            none | spring.datasource.jndi-name=false | H2
            none | spring.datasource.jndi-name=false spring.datasource.url=jdbc:hsqldb:mem:a | HSQLDB
            com.zaxxer | | H2
            com.zaxxer org.h2 | | HSQLDB
            none | spring.datasource.url=jdbc:h2:mem:a spring.datasource.tomcat.url=jdbc:hsqldb:mem:a | H2
            none | spring.datasource.url=jdbc:h2:mem:a spring.datasource.hikari.jdbc-url=jdbc:hsqldb:mem:a spring.datasource.driver-class-name=org.hsqldb.jdbc.JDBCDriver | HSQLDB
            """)
    void namesTheDatabaseThatBootConnectsTo(String hidden, String settings, String expected) {
        String[] properties = StringUtils.tokenizeToStringArray(settings, " ");
        boot(given().without(hidden.split(" ")).args(properties)).run(context -> {
            try (Connection connection = context.getBean(DataSource.class).getConnection()) {
                String connected = DatabaseDriver.fromProductName(
                                connection.getMetaData().getDatabaseProductName())
                        .name();
                assertThat(detect(context.getClassLoader(), properties).types())
                        .containsExactly(connected)
                        .containsExactly(expected);
            }
        });
    }

    /** The pool connects on first use, which never comes. */
    @Test
    void namesTheServerThatBootsPoolIsSetUpFor() throws IOException {
        try (var server = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String url = "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + server.getLocalPort()
                    + "/shop?socketTimeout=1";
            boot(given().args(url)).run(context -> {
                HikariDataSource pool = context.getBean(HikariDataSource.class);
                assertThat(detect(context.getClassLoader(), url).types())
                        .containsExactly(
                                DatabaseDriver.fromJdbcUrl(pool.getJdbcUrl()).name());
            });
        }
    }

    private static ApplicationContextRunner boot(Scenario scenario) {
        return scenario.args("spring.data.jdbc.repositories.enabled=false", "spring.sql.init.mode=never")
                .runner()
                .withUserConfiguration(Application.class);
    }

    @Test
    void embeddedDatabaseIsTheOneThatBootPrefersAmongAnyDrivers() {
        List<String> drivers =
                List.of("org.h2.Driver", "org.apache.derby.jdbc.EmbeddedDriver", "org.hsqldb.jdbc.JDBCDriver");
        for (int subset = 1; subset < 8; subset++) {
            List<String> present = new ArrayList<>(List.of(ORACLE, MONGO));
            BitSet.valueOf(new long[] {subset}).stream().forEach(i -> present.add(drivers.get(i)));
            ClassLoader classLoader = only(present.toArray(String[]::new));
            assertThat(detect(classLoader).types())
                    .containsExactly(EmbeddedDatabaseConnection.get(classLoader).name());
        }
    }

    @Test
    void embeddedDatabaseCanBeChosenOrSwitchedOff() {
        ClassLoader both = only("org.h2.Driver", "org.postgresql.Driver");
        assertThat(detect(both).reason())
                .isEqualTo("the database is H2, the embedded database whose driver is on the class path");
        assertThat(detect(both, NOT_EMBEDDED).reason())
                .isEqualTo("the database is POSTGRESQL, as its driver is the only server driver on the class path");
        assertThat(detect(both, "spring.datasource.embedded-database-connection=derby")
                        .reason())
                .isEqualTo("the database is DERBY, from spring.datasource.embedded-database-connection (command line)");
        assertThatThrownBy(() -> detect(both, "spring.datasource.embedded-database-connection=sqlite"))
                .hasMessageContainingAll("'sqlite'", "none, h2, derby or hsqldb");
    }

    @Test
    void dataSourceFromJndiIsToldByNoDriver() {
        assertThat(detect(only(H2, ORACLE), "spring.datasource.jndi-name=jdbc/shop")
                        .types())
                .isEmpty();
    }

    @Test
    void embeddedDriverWithoutBootsSupportIsNoDatabase() {
        assertThat(detect(bare(H2, MONGO)).types()).containsExactly("MONGODB");
        assertThat(detect(bare(H2, ORACLE, SPRING_JDBC)).types()).containsExactly("ORACLE");
        assertThat(detect(bare(H2, ORACLE, BOOT_JDBC)).types()).containsExactly("ORACLE");
        assertThat(detect(bare(H2)).reason()).contains("by default");
        assertThat(detect(only(H2, MONGO), "spring.autoconfigure.exclude=com.example.Other," + BOOT_JDBC)
                        .types())
                .containsExactly("MONGODB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"autoconfigure.r2dbc", "r2dbc.autoconfigure"})
    void bootsR2dbcSupportStartsH2ThroughItsReactiveDriver(String place) {
        String support = "org.springframework.boot." + place + ".R2dbcAutoConfiguration";
        String driver = "io.r2dbc.h2.H2ConnectionFactoryProvider";
        assertThat(detect(bare(H2, ORACLE, support, driver)).types()).containsExactly("H2");
        assertThat(detect(bare(H2, ORACLE, support)).types()).containsExactly("ORACLE");
        assertThat(detect(bare(H2, ORACLE, driver)).types()).containsExactly("ORACLE");
    }

    @Test
    void reactiveDriverCountsAsItsDatabase() {
        assertThat(detect(only("org.postgresql.Driver", "io.r2dbc.postgresql.PostgresqlConnectionFactoryProvider"))
                        .types())
                .containsExactly("POSTGRESQL");
        assertThat(detect(only("com.mongodb.reactivestreams.client.MongoClient"))
                        .types())
                .containsExactly("MONGODB");
    }

    @Test
    void mongoDriverCountsOnlyWhenItIsAlone() {
        assertThat(detect(only(MONGO)).reason())
                .isEqualTo("the database is MONGODB, as its driver is the only one on the class path");
        assertThat(detect(only(MONGO, ORACLE)).types()).containsExactly("ORACLE");
        assertThat(detect(only(MONGO, ORACLE, MYSQL)).types()).containsExactly("MYSQL");
        assertThat(detect(only(MONGO), "spring.datasource.url=jdbc:db2://db").types())
                .containsExactly("DB2");
    }

    @Test
    void defaultMustNotContradictTheClassPath() {
        assertThat(detect(only(MYSQL, ORACLE)).reason()).contains("MYSQL, by default");
        assertThat(detect(only(SQLITE, ORACLE), "conditions.database.default-type=sqlite")
                        .types())
                .containsExactly("SQLITE");
        assertThatThrownBy(() -> detect(only(SQLITE, ORACLE)))
                .isInstanceOf(InvalidConditionException.class)
                .hasMessageContainingAll("[ORACLE, SQLITE]", "app.dbType");
    }

    @Test
    void databaseThatTwoUrlsNameIsListedOnce() {
        assertThat(detect(only(), "spring.datasource.url=jdbc:h2:mem:a", "spring.r2dbc.url=r2dbc:h2:mem:///a")
                        .types())
                .containsExactly("H2");
    }

    @Test
    void urlKeepsItsCredentialsOutOfItsText() {
        DatabaseUrl url = DatabaseUrl.parse("R2DBC:pool:MySQL+srv://ann:pw@db");
        assertThat(url).hasToString("mysql");
        assertThat(url.rest()).isEqualTo("//ann:pw@db");
    }
}
