package dev.conditions.cli.child;

import dev.conditions.cli.model.Deployment;
import dev.conditions.diagnostics.internal.Faults;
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
        return DeploymentOrigins.containerPathOf(file).orElse(String.valueOf(file.getFilename()));
    }

    private static String databaseOf(Wiring wiring) {
        List<String> databases = wiring.databases();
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
