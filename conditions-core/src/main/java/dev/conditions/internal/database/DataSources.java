package dev.conditions.internal.database;

import dev.conditions.internal.text.Texts;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Tells which database a data source would connect to, from what it holds. It opens no connection. */
public final class DataSources {

    private static final String DATA_SOURCE = "javax.sql.DataSource";
    private static final String CONNECTION_FACTORY = "io.r2dbc.spi.ConnectionFactory";
    static final List<String> TYPES = List.of(DATA_SOURCE, CONNECTION_FACTORY);

    /** The getters of the pools, of Spring's routing and delegating data sources, and of connection details. */
    private static final List<String> GETTERS = Texts.words(
            "getDataSourceClassName getJdbcUrl getUrl getURL getTargetDataSource getDataSource getResolvedDataSources");

    /** What a wrapper for tracing or logging is asked for, since it tells its pool only in JDBC's own way. */
    private static final List<String> WRAPPED = List.of(
            "com.zaxxer.hikari.HikariDataSource",
            "org.apache.tomcat.jdbc.pool.DataSource",
            "org.apache.commons.dbcp2.BasicDataSource",
            "org.springframework.jdbc.datasource.AbstractDriverBasedDataSource");

    private static final int MOST_WRAPPERS = 10;

    private DataSources() {}

    /** Empty if that cannot be read, or is not a known database. A routing data source may have several. */
    public static List<Database> databasesOf(Object source) {
        return read(source, 0).distinct().toList();
    }

    private static Stream<Database> read(Object source, int depth) {
        if (source instanceof String text) {
            DatabaseUrl url = DatabaseUrl.parse(text);
            return Stream.ofNullable(url != null ? url.database() : Database.ofDriver(text));
        }
        if (source instanceof Map<?, ?> routes) {
            return routes.values().stream().flatMap(route -> read(route, depth + 1));
        }
        if (is(source, CONNECTION_FACTORY)) {
            return Stream.ofNullable(call(source, "getMetadata"))
                    .map(metadata -> Database.ofProduct(String.valueOf(call(metadata, "getName"))))
                    .filter(Objects::nonNull);
        }
        Object inner = depth < MOST_WRAPPERS ? inside(source) : null;
        return inner != null ? read(inner, depth + 1) : Stream.empty();
    }

    private static @Nullable Object inside(Object source) {
        // A call on a scoped or lazy proxy would create its bean.
        if (AopUtils.isAopProxy(source)) {
            return AopProxyUtils.getSingletonTarget(source);
        }
        ClassLoader loader = source.getClass().getClassLoader();
        Stream<Object> unwrapped = WRAPPED.stream()
                .filter(type -> ClassUtils.isPresent(type, loader))
                .map(type -> call(source, "unwrap", ClassUtils.resolveClassName(type, loader)));
        return Stream.concat(GETTERS.stream().map(getter -> call(source, getter)), unwrapped)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Null if there is no such method, or it fails. */
    private static @Nullable Object call(Object target, String name, Object... arguments) {
        try {
            Method method = target.getClass()
                    .getMethod(name, Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new));
            method.trySetAccessible();
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException | LinkageError unreadable) {
            return null;
        }
    }

    static boolean is(Object bean, String type) {
        return is(bean.getClass(), type::equals);
    }

    /** By name, since the types may be absent. */
    static boolean is(@Nullable Class<?> type, Predicate<String> name) {
        if (type == null || name.test(type.getName())) {
            return type != null;
        }
        for (Class<?> implemented : type.getInterfaces()) {
            if (is(implemented, name)) {
                return true;
            }
        }
        return is(type.getSuperclass(), name);
    }
}
