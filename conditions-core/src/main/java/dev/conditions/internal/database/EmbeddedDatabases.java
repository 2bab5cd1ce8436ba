package dev.conditions.internal.database;

import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Guess;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.util.ClassUtils;

/** The embedded databases that Boot's R2DBC and JDBC support could start on a class path. A driver alone starts none. */
record EmbeddedDatabases(List<Offer> offers) {

    /** The guess that Boot will start the database. An exclusion in an annotation is known only after the conditions. */
    record Offer(String autoConfiguration, Database database) implements Guess<Boolean> {

        @Override
        public @Nullable Correction<Boolean> check(
                ConfigurableListableBeanFactory beanFactory, Function<String, @Nullable Object> beans) {
            if (!ConditionEvaluationReport.get(beanFactory).getExclusions().contains(autoConfiguration)
                    || DataSources.TYPES.stream()
                            .anyMatch(type ->
                                    !DataSourceGuess.namesOf(type, beanFactory).isEmpty())) {
                return null;
            }
            return new Correction<>(
                    false,
                    "Boot was to start an embedded " + database + ", but the application excludes "
                            + Texts.shortName(autoConfiguration) + " and has no data source of its own",
                    "Name the database in " + DatabaseDetector.DB_TYPE + ", or move the exclusion to " + EXCLUDED
                            + ".");
        }
    }

    private static final String EMBEDDED_JDBC = "org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType";
    private static final PropertyName EXCLUDED = PropertyName.of("spring.autoconfigure.exclude");

    static EmbeddedDatabases on(@Nullable ClassLoader classLoader, List<Database> withDriver) {
        Stream<Offer> reactive = ClassUtils.isPresent("io.r2dbc.h2.H2ConnectionFactoryProvider", classLoader)
                ? offers(Database.H2, "r2dbc", "R2dbcAutoConfiguration")
                : Stream.empty();
        Stream<Offer> blocking = Database.EMBEDDED.stream()
                .filter(database -> withDriver.contains(database) && ClassUtils.isPresent(EMBEDDED_JDBC, classLoader))
                .limit(1)
                .flatMap(database -> offers(database, "jdbc", "DataSourceAutoConfiguration"));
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
    Database started(Facts facts) {
        return offers.stream()
                .filter(offer -> !facts.properties().elements(EXCLUDED).texts().contains(offer.autoConfiguration()))
                .filter(offer -> facts.guess(offer) == null)
                .map(Offer::database)
                .findFirst()
                .orElse(null);
    }
}
