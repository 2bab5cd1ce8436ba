package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.database.DatabaseUrl;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;

/** The report's first line, which says what the deployment gets. */
final class Overview {

    private static final List<String> PRODUCTS = List.of("PostgreSQL", "MySQL", "MariaDB", "Oracle", "SQLite", "Derby");

    private Overview() {}

    static String of(Deployment deployment, Wiring wiring) {
        List<String> profiles = wiring.configuration().activeProfiles();
        List<String> files = new ArrayList<>(loadedFiles(wiring)
                .map(file -> nameOf(file, deployment))
                .distinct()
                .toList());
        Collections.reverse(files);
        return Texts.escape("Deployment" + (deployment.name.isEmpty() ? "" : " " + deployment.name) + ": "
                + (profiles.isEmpty()
                        ? "no profile"
                        : (profiles.size() > 1 ? "profiles " : "profile ") + String.join(", ", profiles))
                + "; " + (files.isEmpty() ? "no configuration file" : String.join(", ", files))
                + Faults.orElse("", () -> databaseOf(wiring)) + ".");
    }

    static Stream<Resource> loadedFiles(Wiring wiring) {
        return wiring.configuration().sources().stream()
                .flatMap(source -> Stream.ofNullable(ContextSettings.fileOf(source)));
    }

    private static String nameOf(Resource file, Deployment deployment) {
        return DeploymentOrigins.containerPathOf(file)
                .map(path -> deployment
                        .mountOf(path)
                        .filter(mount -> mount.path().equals(Deployment.CONFIG_REPOSITORY))
                        .map(mount -> mount.placeOf(path, 0).file())
                        .orElse(path))
                .orElse(String.valueOf(file.getFilename()));
    }

    /** By the beans and their URLs, since {@code app.dbType} may say anything. */
    private static String databaseOf(Wiring wiring) {
        List<Candidate> sources = Stream.of("javax.sql.DataSource", "io.r2dbc.spi.ConnectionFactory")
                .flatMap(type -> wiring.beans().ofType(type).stream())
                .toList();
        String url = Stream.of("spring.datasource.url", "spring.r2dbc.url")
                .map(key -> wiring.property(key).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String product = Optional.ofNullable(DatabaseUrl.parse(url))
                .map(DatabaseUrl::database)
                .map(known -> PRODUCTS.stream()
                        .filter(known.name()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(known.name()))
                .orElse("a database");
        boolean inMemory = url.matches(".*:mem(?:ory)?:.*")
                || (url.isEmpty()
                        && wiring.property("spring.datasource.jndi-name").isAbsent()
                        && Stream.of(
                                        "org.h2.Driver",
                                        "org.hsqldb.jdbc.JDBCDriver",
                                        "org.apache.derby.jdbc.EmbeddedDriver")
                                .anyMatch(wiring.classPath()::isPresent));
        String relational = sources.isEmpty()
                ? ""
                : sources.stream().anyMatch(Candidate::isOwn)
                        ? "; a data source of its own"
                        : "; " + product + (inMemory ? " in memory" : "");
        return relational
                + (Stream.of("com.mongodb.client.MongoClient", "com.mongodb.reactivestreams.client.MongoClient")
                                .allMatch(type -> wiring.beans().ofType(type).isEmpty())
                        ? ""
                        : "; MongoDB");
    }
}
