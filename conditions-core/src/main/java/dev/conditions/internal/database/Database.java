package dev.conditions.internal.database;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The databases known by name. Boot's {@code DatabaseDriver} cannot serve: on Boot 4 it comes only with JDBC. */
public enum Database {
    MYSQL(
            "mysql",
            "com.mysql.",
            "com.mysql.cj.jdbc.Driver com.mysql.jdbc.Driver io.asyncer.r2dbc.mysql.MySqlConnectionFactoryProvider"),
    MARIADB("mariadb", "org.mariadb.", "org.mariadb.jdbc.Driver org.mariadb.r2dbc.MariadbConnectionFactoryProvider"),
    POSTGRESQL(
            "postgresql postgres pgsql postgresql_postgis postgis pgvector timescaledb",
            "org.postgresql.",
            "org.postgresql.Driver io.r2dbc.postgresql.PostgresqlConnectionFactoryProvider"),
    ORACLE("oracle", "oracle.jdbc.", "oracle.jdbc.OracleDriver"),
    SQLSERVER(
            "sqlserver mssql",
            "com.microsoft.sqlserver.",
            "com.microsoft.sqlserver.jdbc.SQLServerDriver io.r2dbc.mssql.MssqlConnectionFactoryProvider"),
    H2("h2", "org.h2.", "org.h2.Driver"),
    HSQLDB("hsqldb", "org.hsqldb.", "org.hsqldb.jdbc.JDBCDriver"),
    DERBY("derby", "org.apache.derby.", "org.apache.derby.jdbc.EmbeddedDriver"),
    SQLITE("sqlite", "org.sqlite.", "org.sqlite.JDBC"),
    DB2("db2", "com.ibm.db2.", "com.ibm.db2.jcc.DB2Driver"),
    DB2_AS400("as400", "com.ibm.as400.", "com.ibm.as400.access.AS400JDBCDriver"),
    FIREBIRD("firebirdsql firebird", "org.firebirdsql.", "org.firebirdsql.jdbc.FBDriver"),
    HANA("sap", "com.sap.db.", "com.sap.db.jdbc.Driver"),
    INFORMIX("informix-sqli informix-direct", "com.informix.", "com.informix.jdbc.IfxDriver"),
    TERADATA("teradata", "com.teradata.", "com.teradata.jdbc.TeraDriver"),
    REDSHIFT("redshift", "com.amazon.redshift.", "com.amazon.redshift.jdbc.Driver"),
    CLICKHOUSE("clickhouse ch", "com.clickhouse.", "com.clickhouse.jdbc.ClickHouseDriver"),
    PHOENIX("phoenix", "org.apache.phoenix.", "org.apache.phoenix.jdbc.PhoenixDriver"),
    MONGODB("mongodb", "com.mongodb.", "com.mongodb.client.MongoClient com.mongodb.reactivestreams.client.MongoClient");

    /** In the order in which Boot looks for them. */
    static final List<Database> EMBEDDED = List.of(H2, DERBY, HSQLDB);

    private static final Map<String, Database> BY_SCHEME = Arrays.stream(values())
            .flatMap(database ->
                    Arrays.stream(database.schemes.split(" ", -1)).map(scheme -> Map.entry(scheme, database)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String schemes;
    private final String driverPackage;
    private final String drivers;

    Database(String schemes, String driverPackage, String drivers) {
        this.schemes = schemes;
        this.driverPackage = driverPackage;
        this.drivers = drivers;
    }

    static @Nullable Database ofScheme(String scheme) {
        return BY_SCHEME.get(scheme);
    }

    /** By a name such as "Microsoft SQL Server", or a container's image such as {@code mcr.microsoft.com/mssql/server:2022}. */
    static @Nullable Database ofProduct(String name) {
        String repository = name.toLowerCase(Locale.ROOT)
                .replace("sql server", "sqlserver")
                .replaceFirst("(?::[^/]*+)?(?:@.*)?$", "");
        return Stream.of(repository.split("[/ _-]", -1))
                .map(word -> word.equals("mongo") ? MONGODB : BY_SCHEME.get(word))
                .filter(Objects::nonNull)
                .reduce((registry, image) -> image)
                .orElse(null);
    }

    static @Nullable Database ofDriver(String className) {
        return Arrays.stream(values())
                .filter(database -> className.startsWith(database.driverPackage))
                .findFirst()
                .orElse(null);
    }

    boolean hasDriver(@Nullable ClassLoader classLoader) {
        return Arrays.stream(drivers.split(" ", -1)).anyMatch(driver -> ClassUtils.isPresent(driver, classLoader));
    }
}
