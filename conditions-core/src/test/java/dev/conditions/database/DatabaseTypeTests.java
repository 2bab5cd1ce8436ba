package dev.conditions.database;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.Observation;
import dev.conditions.support.Scenario;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class DatabaseTypeTests {

    private static final String SECRET = "s3cr3t-value";

    @DatabaseType(DatabaseType.POSTGRESQL)
    static class PostgresUserDao {}

    @DatabaseType(
            value = {DatabaseType.ORACLE, "SQL Server"},
            urlProperty = "reports.url")
    static class ReportDao {}

    @DatabaseType("${wanted:MYSQL}")
    static class Wanted {}

    @DatabaseType("postgres")
    @DatabaseType("MONGO")
    static class PostgresAndMongo {}

    @DatabaseType
    static class Empty {}

    @DatabaseType(value = "H2", urlProperty = "${reports.url}")
    static class PlaceholderForAName {}

    private static Scenario noDrivers() {
        return given().without("org.h2", "org.hsqldb", "org.postgresql");
    }

    private static Scenario wanting(String type) {
        return noDrivers().args("wanted=" + type);
    }

    static Stream<String> constants() {
        return Arrays.stream(DatabaseType.class.getFields())
                .filter(field -> !field.isSynthetic())
                .map(Field::getName);
    }

    @ParameterizedTest
    @MethodSource("constants")
    void eachConstantNamesItsDatabase(String constant) throws ReflectiveOperationException {
        wanting((String) DatabaseType.class.getField(constant).get(null))
                .args("app.dbType=" + constant)
                .decide(Wanted.class)
                .matches("wanted " + constant + "; the database is " + constant + ",");
    }

    @ParameterizedTest
    @CsvSource({
        "mongo,MONGODB",
        "Postgres,POSTGRESQL",
        "pg,POSTGRESQL",
        "MSSQL,SQLSERVER",
        "sql server,SQLSERVER",
        "Maria-DB,MARIADB",
        "db2as400,DB2_AS400",
        "my_sql,MYSQL"
    })
    void namesIgnoreCaseAndSeparatorsAndHaveAliases(String name, String type) {
        wanting(name).args("app.dbType=" + type).decide(Wanted.class).matches("wanted " + type + ";");
    }

    @Test
    void namesAndSchemesReadTheSameInTurkish() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            wanting("sqlite")
                    .args("spring.datasource.url=JDBC:SQLITE:shop.db")
                    .decide(Wanted.class)
                    .matches();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void whatTheUserSaidComesFirst() {
        noDrivers()
                .properties("app.dbType=MONGO", "dbType=MYSQL", "spring.datasource.url=jdbc:mysql://db/shop")
                .decide(Wanted.class)
                .isSkipped(
                        "@DatabaseType wanted MYSQL; the database is MONGODB, from app.dbType (application.properties:1:12)");
        given().properties("app.dbType=mysql ").decide(Wanted.class).matches();
        given().env("APP_DB_TYPE", "mysql").decide(Wanted.class).matches("environment variable APP_DB_TYPE");
        given().properties("app.dbType=", "dbType=mysql").decide(Wanted.class).matches("from dbType");
        wanting("MONGO").properties("app.dbType=MONGO").decide(Wanted.class).matches();
    }

    @Test
    void onlyTheExactKeyDbTypeCounts() {
        noDrivers().args("dbType=MONGO").decide(Wanted.class).isSkipped("from dbType (command line)");
        noDrivers()
                .env("DB_TYPE", "MONGO")
                .args("db-type=MONGO")
                .decide(Wanted.class)
                .matches("by default");
    }

    @Test
    void userMayNameSeveral() {
        given().yaml("app.db-type: [pg, mongo]")
                .decide(PostgresAndMongo.class)
                .matches("the databases are POSTGRESQL and MONGODB");
        wanting("h2, mongo").args("app.dbType=pg,mongo").decide(Wanted.class).matches("one of [H2, MONGODB]");
        given().args("app.dbType=pg")
                .decide(PostgresAndMongo.class)
                .isSkipped("wanted MONGODB; the database is POSTGRESQL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spring.datasource.url=jdbc:mysql://db:3306/shop?password=s3cr3t-value | MYSQL
            spring.datasource.url=jdbc:p6spy:mysql://db/shop | MYSQL
            spring.datasource.url=jdbc:aws-wrapper:mysql://db/shop | MYSQL
            spring.datasource.url=jdbc-secretsmanager:mysql://db/shop | MYSQL
            spring.datasource.url=jdbc:mariadb://mysql/shop | MARIADB
            spring.datasource.url=jdbc:postgresql://mysql/shop | POSTGRESQL
            spring.datasource.url=jdbc:h2:mem:shop;MODE=MySQL | H2
            spring.datasource.url=jdbc:tc:postgresql:16:///shop | POSTGRESQL
            spring.datasource.url=jdbc:otel:tc:postgis:16:///shop | POSTGRESQL
            spring.datasource.url=jdbc:postgresql_postGIS://db/shop | POSTGRESQL
            spring.datasource.url=jdbc:aws-dsql:postgresql://db/shop | POSTGRESQL
            spring.datasource.url=jdbc:google:mysql://shop:db/shop | MYSQL
            spring.datasource.url=jdbc:jtds:sqlserver://db/shop | SQLSERVER
            spring.datasource.url=jdbc:postgresql://${DB_HOST}:${DB_PORT}/shop | POSTGRESQL
            spring.datasource.hikari.jdbc-url=jdbc:postgresql://db/shop | POSTGRESQL
            spring.datasource.tomcat.url=jdbc:db2://db/shop | DB2
            spring.datasource.dbcp2.url=jdbc:sap://db | HANA
            spring.datasource.oracleucp.url=jdbc:oracle:thin:ann/s3cr3t-value@db | ORACLE
            spring.r2dbc.url=r2dbc:pool:postgresql://db/shop | POSTGRESQL
            spring.r2dbc.url=r2dbcs:mssql://db/shop | SQLSERVER
            spring.mongodb.uri=mongodb+srv://ann:s3cr3t-value@cluster.example/shop | MONGODB
            spring.data.mongodb.uri=mongodb://db/shop | MONGODB
            spring.mongodb.host=db | MONGODB
            spring.data.mongodb.host=db | MONGODB
            """)
    void addressTellsTheDatabase(String setting, String type) {
        noDrivers()
                .properties(setting)
                .decide(Wanted.class)
                .is(
                        type.equals("MYSQL"),
                        "the database is " + type + ", from " + setting.substring(0, setting.indexOf('='))
                                + " (application.properties:1:")
                .never(SECRET);
    }

    @Test
    void sqlAndMongoAreFoundApart() {
        given().properties("spring.datasource.url=jdbc:postgresql://db/shop", "spring.mongodb.uri=mongodb://db/shop")
                .decide(PostgresAndMongo.class)
                .matches("POSTGRESQL, from spring.datasource.url", "MONGODB, from spring.mongodb.uri");
        given().args("wanted=H2", "spring.mongodb.host=db").decide(Wanted.class).matches("embedded");
    }

    @Test
    void jdbcAndR2dbcBothCount() {
        given().properties("spring.datasource.url=jdbc:h2:mem:a", "spring.r2dbc.url=r2dbc:postgresql://db/shop")
                .decide(PostgresUserDao.class)
                .matches("H2, from spring.datasource.url", "POSTGRESQL, from spring.r2dbc.url");
    }

    @Test
    void urlOfThePoolInUseWinsOverTheCommonOne() {
        String[] urls = {"spring.datasource.url=jdbc:mysql://db", "spring.datasource.tomcat.url=jdbc:postgresql://db"};
        given().properties(urls).decide(Wanted.class).matches();
        given().properties(urls)
                .args("spring.datasource.type=org.apache.tomcat.jdbc.pool.DataSource")
                .decide(PostgresUserDao.class)
                .matches();
        given().properties(urls)
                .args("spring.datasource.type=com.zaxxer.hikari.HikariDataSource")
                .decide(Wanted.class)
                .matches();
        given().properties(urls)
                .without("com.zaxxer")
                .decide(PostgresUserDao.class)
                .matches();
    }

    @Test
    void driverClassComesAfterTheUrlAndBeforeTheClassPath() {
        String driver = "spring.datasource.driver-class-name=org.postgresql.Driver";
        given().properties(driver, "spring.datasource.url=")
                .decide(PostgresUserDao.class)
                .matches("from spring.datasource.driver-class-name (");
        given().properties(driver, "spring.datasource.url=jdbc:mysql://db")
                .decide(Wanted.class)
                .matches();
        noDrivers()
                .properties("spring.datasource.driver-class-name=com.acme.Driver")
                .decide(Wanted.class)
                .isSkipped("the database is unknown");
    }

    @Test
    void unknownSchemeIsAnAnswerThatMatchesNothing() {
        noDrivers()
                .args("spring.datasource.url=jdbc:acme://db/shop")
                .decide(Wanted.class)
                .isSkipped("the database is unknown, from the scheme 'acme' of spring.datasource.url");
        noDrivers()
                .args("spring.datasource.url=${db.secret}", "db.secret=" + SECRET + ":x")
                .decide(Wanted.class)
                .isSkipped("the scheme ******")
                .never(SECRET);
    }

    @Test
    void urlWithoutASchemeIsAnError() {
        given().properties("spring.datasource.url=${JDBC_URL}")
                .decide(Wanted.class)
                .fails("spring.datasource.url", "'JDBC_URL' cannot be resolved");
        given().properties("spring.datasource.url=jdbc:${VENDOR}://db/shop")
                .decide(Wanted.class)
                .fails("'VENDOR'");
        given().properties("spring.datasource.url=shop")
                .decide(Wanted.class)
                .fails("is 'shop'", "a URL whose scheme names the database");
    }

    @Test
    void defaultIsMysqlUnlessConfigured() {
        noDrivers().decide(Wanted.class).matches("the database is MYSQL, by default");
        wanting("MONGO").decide(Wanted.class).isSkipped("by default");
        noDrivers()
                .args("conditions.database.default-type=pg")
                .decide(PostgresUserDao.class)
                .matches("the default in conditions.database.default-type (command line)");
        given().args("conditions.database.default-type=pg")
                .decide(PostgresUserDao.class)
                .isSkipped("the database is H2");
    }

    @Test
    void urlPropertyAloneDecides() {
        given().properties("app.dbType=H2", "reports.url=jdbc:oracle:thin:ann/" + SECRET + "@//db:1521/shop")
                .decide(ReportDao.class)
                .matches("wanted one of [ORACLE, SQLSERVER]; the database is ORACLE, from reports.url")
                .never(SECRET);
        given().properties("reports.url=jdbc:sqlserver://${HOST}")
                .decide(ReportDao.class)
                .matches();
        given().properties("reports.url=jdbc:h2:mem:a").decide(ReportDao.class).isSkipped("the database is H2");
        given().properties("app.dbType=ORACLE").decide(ReportDao.class).isSkipped("reports.url is not set");
        given().properties("reports.url=${REPORTS}").decide(ReportDao.class).isSkipped("'REPORTS' cannot be resolved");
        given().properties("reports.url=shop").decide(ReportDao.class).fails("reports.url is 'shop'");
    }

    @Test
    void unknownNameIsAnErrorWithTheNearestKnownOne() {
        given().properties("app.dbType=MYSLQ")
                .decide(Wanted.class)
                .fails("app.dbType is 'MYSLQ' (application.properties:1:12)", "Did you mean MYSQL?");
        wanting("postgers").decide(Wanted.class).fails("value is 'postgers'", "Did you mean POSTGRESQL?");
        wanting("ARANGO").decide(Wanted.class).fails("'ARANGO'", "conditions.database.custom-types");
        wanting("arnago")
                .args("conditions.database.custom-types=arango")
                .decide(Wanted.class)
                .fails("Did you mean ARANGO?");
        noDrivers()
                .args("conditions.database.default-type=orcale")
                .decide(Wanted.class)
                .fails("default-type is 'orcale'", "ORACLE");
    }

    @ParameterizedTest
    @CsvSource({"ＭＹＳＱＬ,MYSQL", "ｐｇ,POSTGRESQL", "maria,MARIADB", "mysql8,MYSQL", "oracle19c,ORACLE", "mongdb,MONGODB"})
    void nearNameIsSuggested(String typed, String meant) {
        wanting(typed).decide(Wanted.class).fails("Did you mean " + meant + "?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"redis", "cassandra", "nosql", "dynamodb", "tidb", "x", "数据库", "?"})
    void distantNameGetsNoSuggestion(String typed) {
        wanting(typed)
                .decide(Wanted.class)
                .fails("a constant of @DatabaseType", "custom-types")
                .never("Did you mean");
    }

    @Test
    void jndiNameBeatsTheUrlAndMatchesNoType() {
        String url = "spring.datasource.url=jdbc:mysql://db/shop";
        String jndi = "spring.datasource.jndi-name=jdbc/shop";
        given().properties(jndi, url)
                .decide(Wanted.class)
                .isSkipped("the database is unknown", "spring.datasource.jndi-name (application.properties:1:")
                .never("jdbc/shop");
        noDrivers().properties(jndi).decide(Wanted.class).isSkipped("the database is unknown");
        given().properties(jndi, "app.dbType=mysql").decide(Wanted.class).matches();
        given().properties(url, "spring.datasource.jndi-name=FALSE")
                .decide(Wanted.class)
                .matches();
        given().yaml("spring.datasource.jndi-name: off")
                .args(url)
                .decide(Wanted.class)
                .matches();
        wanting("MONGO")
                .properties(jndi, "spring.mongodb.host=db")
                .decide(Wanted.class)
                .matches();
    }

    @Test
    void customTypeIsMatchedByNameOrScheme() {
        String custom = "conditions.database.custom-types=arango-db, postgis, mysql";
        wanting("ArangoDB")
                .args(custom, "app.dbType=arango_db")
                .decide(Wanted.class)
                .matches("the database is ARANGODB");
        wanting("ArangoDB")
                .args(custom, "spring.datasource.url=jdbc:arangodb://db")
                .decide(Wanted.class)
                .matches();
        wanting("postgis")
                .args(custom, "spring.datasource.url=jdbc:tc:postgis:///db")
                .decide(Wanted.class)
                .matches("POSTGRESQL and POSTGIS");
        wanting("mysql")
                .args(custom, "spring.datasource.url=jdbc:mysql://db")
                .decide(Wanted.class)
                .matches("the database is MYSQL,");
    }

    @Test
    void contradictoryAnnotationIsAnError() {
        given().decide(Empty.class).fails("@DatabaseType", "value is empty");
        given().decide(PlaceholderForAName.class).fails("is a placeholder");
    }

    @Test
    void verdictLeadsToThePropertiesThatChooseTheDatabase() {
        assertThat(verdictOn(PostgresUserDao.class).reason().keys()).contains("app.dbType", "spring.datasource.url");
        assertThat(verdictOn(ReportDao.class).reason().keys()).containsExactly("reports.url");
        assertThat(((Observation) verdictOn(ReportDao.class).reason()).fix().text())
                .isEqualTo("set reports.url to a URL of one of [ORACLE, SQLSERVER]");
    }

    private static Verdict verdictOn(Class<?> subject) {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.setEnvironment(given().environment());
            context.register(subject);
            return (Verdict) ConditionEvaluationReport.get(context.getBeanFactory())
                    .getConditionAndOutcomesBySource()
                    .get(subject.getName())
                    .iterator()
                    .next()
                    .getOutcome();
        }
    }
}
