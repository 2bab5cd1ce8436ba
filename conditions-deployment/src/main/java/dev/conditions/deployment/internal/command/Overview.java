package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.database.DataSources;
import dev.conditions.internal.database.Database;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;

/** The report's first line, which says what the deployment gets. */
final class Overview {

    private static final List<String> PRODUCTS = List.of("PostgreSQL", "MySQL", "MariaDB", "Oracle", "SQLite", "Derby");

    private static final List<String> EMBEDDED_DRIVERS =
            List.of("org.h2.Driver", "org.hsqldb.jdbc.JDBCDriver", "org.apache.derby.jdbc.EmbeddedDriver");

    private Overview() {}

    static String of(Deployment deployment, Wiring wiring) {

        List<String> files = new ArrayList<>(loadedFiles(wiring)
                .map(file -> nameOf(file, deployment))
                .distinct()
                .toList());
        Collections.reverse(files);
        return Texts.escape("Deployment" + (deployment.name.isEmpty() ? "" : " " + deployment.name) + ": "
                + ReportText.profilesOf(wiring)
                + "; " + (files.isEmpty() ? "no configuration file" : String.join(", ", files))
                + Faults.orElse("", () -> databaseOf(wiring)) + ".");
    }

    static Stream<Resource> loadedFiles(Wiring wiring) {
        return wiring.configuration().sources().stream()
                .flatMap(source -> Stream.ofNullable(ContextSettings.fileOf(source)));
    }

    private static String nameOf(Resource file, Deployment deployment) {
        String path = DeploymentOrigins.containerPathOf(file).orElse(String.valueOf(file.getFilename()));
        return deployment
                .mountOf(path)
                .filter(mount -> mount.path().equals(Deployment.CONFIG_REPOSITORY))
                .map(mount -> mount.placeOf(path, 0).file())
                .orElse(path);
    }

    /** By the beans and their URLs, since {@code app.dbType} may say anything. */
    private static String databaseOf(Wiring wiring) {
        List<Candidate> sources = Stream.of("javax.sql.DataSource", "io.r2dbc.spi.ConnectionFactory")
                .flatMap(type -> wiring.beans().ofType(type).stream())
                .toList();
        String jdbc = wiring.property("spring.datasource.url").text();
        String url = jdbc.isEmpty() ? wiring.property("spring.r2dbc.url").text() : jdbc;
        String product = DataSources.databasesOf(url).stream()
                .map(Database::name)
                .map(name -> PRODUCTS.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name))
                .findFirst()
                .orElse("a database");
        boolean embedded = wiring.property("spring.datasource.jndi-name").isAbsent()
                && EMBEDDED_DRIVERS.stream().anyMatch(wiring.classPath()::isPresent);
        boolean inMemory = url.isEmpty() ? embedded : url.matches(".*:mem(?:ory)?:.*");
        String kind = sources.stream().anyMatch(Candidate::isOwn)
                ? "a data source of its own"
                : product + (inMemory ? " in memory" : "");
        String relational = sources.isEmpty() ? "" : "; " + kind;
        return relational
                + (Stream.of("com.mongodb.client.MongoClient", "com.mongodb.reactivestreams.client.MongoClient")
                                .allMatch(type -> wiring.beans().ofType(type).isEmpty())
                        ? ""
                        : "; MongoDB");
    }
}
