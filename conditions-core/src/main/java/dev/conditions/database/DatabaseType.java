package dev.conditions.database;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches when one of the named databases is in use. No connection is opened. The first step that gives an answer
 * decides, and the reason names it:
 *
 * <ol>
 * <li>What the user said: {@code app.dbType}, else the exact key {@code dbType}; one name or a list.
 * <li>What Boot would connect to. For SQL: a JNDI name, which matches no known type; else the JDBC and R2DBC URLs; else
 *     the driver class; else the embedded database that Boot's JDBC or R2DBC support would start; else the only server
 *     driver on the class path. For MongoDB, apart from that: its URI or host is set, or its driver is the only one.
 * <li>{@code conditions.database.default-type}, else {@code MYSQL}; but an error if the class path has several drivers
 *     and none is MySQL's.
 * </ol>
 *
 * <p>Steps 2 and 3 are a guess, since no bean exists yet. If the primary data source then connects to another known database, and
 * the verdict would have been another, start-up stops and asks for {@code app.dbType}.
 *
 * <p>Names ignore case, spaces, {@code -} and {@code _}. An unknown name is an error, unless
 * {@code conditions.database.custom-types} lists it.
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(DatabaseType.List.class)
@Conditional(OnDatabaseTypeCondition.class)
public @interface DatabaseType {

    /** MySQL, but not MariaDB. */
    String MYSQL = "MYSQL";

    /** MariaDB. */
    String MARIADB = "MARIADB";

    /** PostgreSQL; also {@code POSTGRES} or {@code PG}. */
    String POSTGRESQL = "POSTGRESQL";

    /** Oracle Database. */
    String ORACLE = "ORACLE";

    /** Microsoft SQL Server; also {@code MSSQL}. */
    String SQLSERVER = "SQLSERVER";

    /** H2, in any compatibility mode. */
    String H2 = "H2";

    /** HyperSQL. */
    String HSQLDB = "HSQLDB";

    /** Apache Derby. */
    String DERBY = "DERBY";

    /** SQLite. */
    String SQLITE = "SQLITE";

    /** IBM Db2. */
    String DB2 = "DB2";

    /** IBM Db2 for i. */
    String DB2_AS400 = "DB2_AS400";

    /** Firebird. */
    String FIREBIRD = "FIREBIRD";

    /** SAP HANA. */
    String HANA = "HANA";

    /** Informix. */
    String INFORMIX = "INFORMIX";

    /** Teradata. */
    String TERADATA = "TERADATA";

    /** Amazon Redshift. */
    String REDSHIFT = "REDSHIFT";

    /** ClickHouse. */
    String CLICKHOUSE = "CLICKHOUSE";

    /** Apache Phoenix. */
    String PHOENIX = "PHOENIX";

    /** MongoDB; also {@code MONGO}. */
    String MONGODB = "MONGODB";

    /** The databases, of which one must be in use. May hold placeholders. */
    String[] value() default {};

    /** A property whose URL alone decides, for a second data source. If it is missing, there is no match. */
    String urlProperty() default "";

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnDatabaseTypeCondition.class)
    @interface List {

        /** The repeated annotations. */
        DatabaseType[] value();
    }
}
