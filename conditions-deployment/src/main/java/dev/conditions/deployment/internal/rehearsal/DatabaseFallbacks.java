package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.internal.database.DataSources;
import dev.conditions.internal.database.Database;
import java.sql.Connection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.util.ClassUtils;

/**
 * Lets the libraries that only ask a database for its kind start without it, so that repositories and queries are built.
 * It changes beans, and never the environment, so no condition sees it.
 */
final class DatabaseFallbacks {
    /** A database's name for Hibernate, and in the name of Spring Data JDBC's dialect. */
    private record Names(String product, String dialect) {}

    private static final Map<String, Names> DATABASES = Map.of(
            "POSTGRESQL", new Names("PostgreSQL", "Postgres"),
            "MYSQL", new Names("MySQL", "MySql"),
            "MARIADB", new Names("MariaDB", "MySql"),
            "ORACLE", new Names("Oracle", "Oracle"),
            "SQLSERVER", new Names("Microsoft SQL Server", "SqlServer"),
            "DB2", new Names("DB2", "Db2"),
            "H2", new Names("H2", "H2"),
            "HSQLDB", new Names("HSQL Database Engine", "HsqlDb"));
    private static final List<String> SCHEMA_SETTINGS =
            List.of("hibernate.hbm2ddl.auto", "jakarta.persistence.schema-generation.database.action");
    /** Any other value stays, for Hibernate to refuse. */
    private static final Set<String> SCHEMA_ACTIONS =
            Set.of("validate", "update", "create", "create-drop", "create-only", "drop", "drop-and-create");

    private final CreationLog log;
    private final Function<String, @Nullable Object> singletons;
    private final Supplier<List<String>> databases;
    private final Map<Object, Boolean> absent = Collections.synchronizedMap(new IdentityHashMap<>());
    /** The beans that were made to do without their database. */
    final Set<String> beans = new ConcurrentSkipListSet<>();

    DatabaseFallbacks(
            CreationLog log, Function<String, @Nullable Object> singletons, Supplier<List<String>> databases) {
        this.databases = databases;
        this.log = log;
        this.singletons = singletons;
    }

    /** Call it for each bean, before its initialisation. */
    void prepare(String name, Object bean) {
        if (is(bean.getClass(), "org.springframework.orm.jpa.AbstractEntityManagerFactoryBean")) {
            prepareJpa(name, new BeanWrapperImpl(bean));
        } else if (is(bean.getClass(), "org.springframework.data.mongodb.core.mapping.MongoMappingContext")) {
            prepareMongo(name, new BeanWrapperImpl(bean));
        } else if (bean.getClass().getName().matches("org\\.springframework\\.boot\\..*\\.HibernateProperties")) {
            prepareSchemaDefault(new BeanWrapperImpl(bean));
        }
    }

    /** Boot connects to tell whether the database is embedded, and through a lazy proxy it does not get over a failure. */
    private void prepareSchemaDefault(BeanWrapper hibernate) {
        List<String> types = databases.get();
        if (hibernate.getPropertyValue("ddlAuto") == null
                && !types.isEmpty()
                && Collections.disjoint(types, List.of("H2", "HSQLDB", "DERBY"))) {
            hibernate.setPropertyValue("ddlAuto", "none");
        }
    }

    private void prepareMongo(String name, BeanWrapper mapping) {
        if (Boolean.TRUE.equals(mapping.getPropertyValue("autoIndexCreation"))) {
            mapping.setPropertyValue("autoIndexCreation", false);
            beans.add(name);
        }
    }

    private void prepareJpa(String name, BeanWrapper factory) {
        // In the background, its failure would be taken for that of whoever uses it first.
        factory.setPropertyValue("bootstrapExecutor", null);
        @SuppressWarnings("unchecked") // As the getter declares it.
        var settings = (Map<String, Object>) Objects.requireNonNull(factory.getPropertyValue("jpaPropertyMap"));
        if (!(factory.getPropertyValue("dataSource") instanceof DataSource source)
                || !absent.computeIfAbsent(source, key -> isAbsent(source))) {
            return;
        }
        Optional<Names> known = databaseOf(source);
        // With a dialect that is not known, whatever Hibernate then refuses is unchecked.
        if (known.isPresent()) {
            log.renew();
        }
        beans.add(name);
        settings.put("hibernate.boot.allow_jdbc_metadata_access", "false");
        known.ifPresent(database -> {
            settings.putIfAbsent("jakarta.persistence.database-product-name", database.product());
            // A query must not be refused for want of a feature that the real version may have.
            settings.putIfAbsent("jakarta.persistence.database-major-version", "99");
        });
        SCHEMA_SETTINGS.forEach(key -> settings.computeIfPresent(
                key, (same, action) -> SCHEMA_ACTIONS.contains(action.toString().strip()) ? "none" : action));
        // Else spring.jpa.generate-ddl would set it.
        settings.putIfAbsent(SCHEMA_SETTINGS.get(0), "none");
    }

    private boolean isAbsent(DataSource source) {
        // A lazy proxy connects only when it is used.
        try (Connection connection = source.getConnection()) {
            connection.getMetaData();
            return false;
        } catch (Exception failure) {
            return CreationLog.isFromNetwork(failure)
                    || CreationLog.missedServer(Objects.requireNonNull(log.current()))
                    || !Objects.requireNonNull(log.current()).excuses.isEmpty();
        }
    }

    /** What {@code spring.data.jdbc.dialect} stands for; an application's own JDBC configuration would not read that setting. */
    Optional<Object> substitute(String bean, Class<?> type) {
        if (!is(type, "org.springframework.data.relational.core.dialect.Dialect")) {
            return Optional.empty();
        }
        return log.reachedFrom(bean).stream()
                .map(singletons)
                .filter(DataSource.class::isInstance)
                .findFirst()
                .flatMap(DatabaseFallbacks::databaseOf)
                .map(database -> "org.springframework.data.jdbc.core.dialect.Jdbc" + database.dialect() + "Dialect")
                .flatMap(name -> Faults.orEmpty(() -> ClassUtils.forName(name, type.getClassLoader())
                        .getField("INSTANCE")
                        .get(null)))
                .filter(type::isInstance);
    }

    private static Optional<Names> databaseOf(Object source) {
        List<Database> databases = DataSources.databasesOf(source);
        return Optional.ofNullable(
                databases.size() == 1 ? DATABASES.get(databases.get(0).name()) : null);
    }

    static boolean isFromDatabase(Throwable failure) {
        return Failures.chain(failure).anyMatch(cause -> is(cause.getClass(), "java.sql.SQLException"));
    }

    /** By name, for the classes that may be absent. */
    private static boolean is(Class<?> type, String supertype) {
        return Graphs.supertypes(type).stream().anyMatch(each -> each.getName().equals(supertype));
    }
}
