package com.example.userstore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts the whole application, on real servers. */
@ExtendWith(OutputCaptureExtension.class)
class UserStoreApplicationTests {

    @Test
    void runsOnH2WithNoSetUp(CapturedOutput output) {
        try (var context = start()) {
            assertStoresUsersIn("H2", context);
            assertThat(context.getBeanFactory().containsSingleton("mongo"))
                    .as("a MongoDB client was created")
                    .isFalse();
            assertThat(context.containsBean("mongo")).isTrue();
        }
        assertThat(output.getOut())
                .containsPattern("h2UserDao is registered: .*embedded database")
                .containsPattern("mongoUserDao was skipped: .*wanted MONGODB; the database is H2")
                .containsPattern("notifier was skipped: .*app.api-key")
                .contains("Users in H2:", "Guest <guest@example.com>")
                .doesNotContain("Welcome", "WARN");
    }

    @Test
    void welcomesUsersWithoutShowingTheApiKey(CapturedOutput output) {
        UserStoreApplication.main(new String[] {"--app.api-key=not-for-the-log"});
        assertThat(output.getAll())
                .contains("notifier is registered", "Welcome, Guest (signature ")
                .doesNotContain("not-for-the-log");
    }

    @Test
    void aUrlSelectsPostgres() throws IOException {
        try (var postgres = EmbeddedPostgres.start();
                var context = start("--spring.datasource.url=" + postgres.getJdbcUrl("postgres", "postgres"))) {
            assertStoresUsersIn("PostgreSQL", context);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdbc:mariadb:", "jdbc:mysql:"})
    void aUrlSelectsMariaDbThroughEitherDriver(String scheme) {
        String url = server("CONDITIONS_MARIADB_URL", "jdbc:mariadb:");
        try (var context = start("--spring.datasource.url=" + url.replace("jdbc:mariadb:", scheme))) {
            assertStoresUsersIn("MySQL or MariaDB", context);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MONGO", ""})
    void aUriSelectsMongoWithOrWithoutTheType(String type) {
        var mongo = new MongoServer(new MemoryBackend());
        mongo.bind("127.0.0.1", 0);
        try (var context =
                start("--app.dbType=" + type, "--spring.mongodb.uri=" + mongo.getConnectionString() + "/store")) {
            assertStoresUsersIn("MongoDB", context);
        } finally {
            mongo.shutdownNow();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MONGO", ""})
    void storesUsersInARealMongod(String type) {
        String uri = server("CONDITIONS_MONGODB_URL", "mongodb:");
        try (var context = start("--app.dbType=" + type, "--spring.mongodb.uri=" + uri)) {
            assertStoresUsersIn("MongoDB", context);
        }
    }

    /** Skips the test if the variable names no server, unless servers are required. */
    private static String server(String variable, String scheme) {
        String url = System.getenv(variable);
        assumeTrue(
                url != null || Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS")),
                variable + " names no server");
        assertThat(url != null && url.startsWith(scheme))
                .as("%s is a URL that begins with %s", variable, scheme)
                .isTrue();
        return url;
    }

    private static ConfigurableApplicationContext start(String... args) {
        return SpringApplication.run(UserStoreApplication.class, args);
    }

    private static void assertStoresUsersIn(String database, ConfigurableApplicationContext context) {
        UserDao users = context.getBean(UserDao.class);
        assertThat(users.database()).isEqualTo(database);
        users.save(new User("guest@example.com", "Visitor"));
        assertThat(users.findAll())
                .containsExactly(
                        new User("admin@example.com", "Administrator"), new User("guest@example.com", "Visitor"));
    }
}
