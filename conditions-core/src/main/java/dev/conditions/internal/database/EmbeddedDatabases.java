package dev.conditions.internal.database;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The embedded databases that Boot's R2DBC and JDBC support could start on a class path. A driver alone starts none. */
record EmbeddedDatabases(List<Offer> offers) {

    record Offer(String autoConfiguration, Database database) {}

    private static final PropertyName EXCLUDED = PropertyName.of("spring.autoconfigure.exclude");

    static EmbeddedDatabases on(@Nullable ClassLoader classLoader, List<Database> withDriver) {
        Stream<Offer> reactive = ClassUtils.isPresent("io.r2dbc.h2.H2ConnectionFactoryProvider", classLoader)
                ? offers(Database.H2, "r2dbc", "R2dbcAutoConfiguration")
                : Stream.empty();
        Stream<Offer> blocking =
                ClassUtils.isPresent("org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType", classLoader)
                        ? Database.EMBEDDED.stream()
                                .filter(withDriver::contains)
                                .limit(1)
                                .flatMap(database -> offers(database, "jdbc", "DataSourceAutoConfiguration"))
                        : Stream.empty();
        return new EmbeddedDatabases(Stream.concat(reactive, blocking)
                .filter(offer -> ClassUtils.isPresent(offer.autoConfiguration(), classLoader))
                .toList());
    }

    /** Under the auto-configuration's name in Boot 3, and in Boot 4. */
    private static Stream<Offer> offers(Database database, String technology, String simpleName) {
        return Stream.of("autoconfigure." + technology, technology + ".autoconfigure")
                .map(place -> new Offer("org.springframework.boot." + place + "." + simpleName, database));
    }

    @Nullable
    Database started(PropertyReader properties) {
        return offers.stream()
                .filter(offer -> properties.elements(EXCLUDED).values().stream()
                        .noneMatch(excluded -> excluded.text().equals(offer.autoConfiguration())))
                .map(Offer::database)
                .findFirst()
                .orElse(null);
    }
}
