package dev.conditions.internal.database;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The connection pools that have a URL property of their own, in the order in which Boot prefers them. */
enum Pool {
    HIKARI("com.zaxxer.hikari.HikariDataSource", "spring.datasource.hikari.jdbc-url"),
    TOMCAT("org.apache.tomcat.jdbc.pool.DataSource", "spring.datasource.tomcat.url"),
    DBCP2("org.apache.commons.dbcp2.BasicDataSource", "spring.datasource.dbcp2.url"),
    ORACLE_UCP("oracle.ucp.jdbc.PoolDataSourceImpl", "spring.datasource.oracleucp.url");

    private static final PropertyName COMMON_URL = PropertyName.of("spring.datasource.url");
    private static final PropertyName TYPE = PropertyName.of("spring.datasource.type");

    private final String className;

    @SuppressWarnings("ImmutableEnumChecker") // A name only caches its canonical form.
    private final PropertyName url;

    Pool(String className, String urlProperty) {
        this.className = className;
        this.url = PropertyName.of(urlProperty);
    }

    static @Nullable Pool firstOn(@Nullable ClassLoader classLoader) {
        return Arrays.stream(values())
                .filter(pool -> ClassUtils.isPresent(pool.className, classLoader))
                .findFirst()
                .orElse(null);
    }

    /** By precedence. Boot binds the URL of the pool in use after the common one, so it wins; another pool's does not. */
    static List<PropertyName> urlProperties(PropertyReader properties, Supplier<Drivers> drivers) {
        List<PropertyName> winning = new ArrayList<>();
        List<PropertyName> losing = new ArrayList<>();
        for (Pool pool : values()) {

            if (!properties.value(pool.url).isAbsent()) {
                (pool.mayBeInUse(properties.value(TYPE), drivers.get().pool()) ? winning : losing).add(pool.url);
            }
        }
        winning.add(COMMON_URL);
        winning.addAll(losing);
        return winning;
    }

    private boolean mayBeInUse(ResolvedProperty type, @Nullable Pool firstOnClassPath) {
        return type.isMissing()
                ? firstOnClassPath == null || firstOnClassPath == this
                : type.text().equals(className);
    }
}
