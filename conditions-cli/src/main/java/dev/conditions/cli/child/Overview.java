package dev.conditions.cli.child;

import dev.conditions.cli.model.Deployment;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/** The report's first line, which says what the deployment gets. */
final class Overview {

    private static final List<String> PRODUCTS =
            List.of("PostgreSQL", "MySQL", "MariaDB", "MongoDB", "Oracle", "SQLite", "Derby");

    private static final List<String> CLIENTS = List.of(
            "javax.sql.DataSource",
            "io.r2dbc.spi.ConnectionFactory",
            "com.mongodb.client.MongoClient",
            "com.mongodb.reactivestreams.client.MongoClient");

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
                .flatMap(source -> source instanceof OriginTrackedMapPropertySource file
                        ? Stream.of(file.getPropertyNames()).limit(1).map(file::getOrigin)
                        : Stream.empty())
                .flatMap(origin ->
                        Stream.ofNullable(origin instanceof TextResourceOrigin text ? text.getResource() : null));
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

    private static String databaseOf(Wiring wiring) {
        if (wiring.beans().ofType(CLIENTS.get(0)).stream().anyMatch(Candidate::isOwn)) {
            return "; a data source of its own";
        }
        // Without a client, the detection would fall back to its default.
        List<String> databases =
                CLIENTS.stream().allMatch(type -> wiring.beans().ofType(type).isEmpty())
                        ? List.of()
                        : wiring.databases();
        String url = wiring.configuration().value("spring.datasource.url").text()
                + wiring.configuration().value("spring.r2dbc.url").text();
        boolean inMemory = url.matches(".*:mem(?:ory)?:.*")
                || (url.isEmpty() && !Collections.disjoint(databases, List.of("H2", "HSQLDB", "DERBY")));
        return databases.isEmpty()
                ? ""
                : "; "
                        + databases.stream()
                                .map(name -> PRODUCTS.stream()
                                        .filter(name::equalsIgnoreCase)
                                        .findFirst()
                                        .orElse(name))
                                .collect(Collectors.joining(", "))
                        + (inMemory ? ", in memory" : "");
    }
}
