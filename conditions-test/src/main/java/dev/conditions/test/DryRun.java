package dev.conditions.test;

import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties.Mode;
import dev.conditions.diagnostics.internal.snapshot.SnapshotCheck;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.util.Assert;

/**
 * Checks one deployment's wiring inside the test's JVM, as the command's {@code --dry-run} does: it loads the configuration
 * and decides every condition, but creates none of the application's beans and starts no server. It is immutable, and
 * each assertion makes a run of its own.
 */
public final class DryRun {

    private static final String UPDATE = "conditions.snapshot.update";

    private final Class<?> application;
    private final List<String> profiles;
    private final List<String> properties;

    private DryRun(Class<?> application, List<String> profiles, List<String> properties) {
        this.application = application;
        this.profiles = profiles;
        this.properties = properties;
    }

    /**
     * Begins a dry run.
     *
     * @param application the class that {@code main} passes to {@code SpringApplication}
     * @return a dry run with the application's own configuration
     */
    public static DryRun of(Class<?> application) {
        Assert.notNull(application, "'application' must not be null");
        return new DryRun(application, List.of(), List.of());
    }

    /**
     * Activates profiles, as {@code --spring.profiles.active} would: they replace those that the files activate.
     *
     * @param profiles the profiles to add to those given so far
     * @return a new dry run
     */
    public DryRun withProfiles(String... profiles) {
        return new DryRun(
                application,
                Stream.concat(this.profiles.stream(), Stream.of(profiles)).toList(),
                properties);
    }

    /**
     * Sets properties, which override the files and the environment.
     *
     * @param pairs each is {@code key=value}; a later one replaces an earlier one with its key
     * @return a new dry run
     */
    public DryRun withPropertyValues(String... pairs) {
        return new DryRun(
                application,
                profiles,
                Stream.concat(properties.stream(), Stream.of(pairs)).toList());
    }

    /**
     * Verifies that the wiring has no problem, and the audit no finding. A failure lists them all.
     *
     * @return this dry run, for a further assertion
     */
    public DryRun assertNoProblems() {
        DefiningApplication.Outcome outcome =
                run(own -> own.with(own.mode() == Mode.OFF ? Mode.OFF : Mode.FAIL, null, null));
        if (outcome.report().status() != Report.PASSED) {
            throw new AssertionError(outcome.text());
        }
        return this;
    }

    /**
     * Verifies that the beans are those of a snapshot. With {@code -Dconditions.snapshot.update=true}, it writes the file instead.
     *
     * @param file the snapshot
     * @return this dry run, for a further assertion
     */
    public DryRun assertMatchesSnapshot(Path file) {
        boolean update = Boolean.getBoolean(UPDATE);
        DefiningApplication.Outcome outcome =
                run(own -> own.with(Mode.OFF, update ? file.toString() : null, update ? null : file.toString()));
        if (outcome.report().coverage() == null) {
            throw new AssertionError(outcome.text());
        }
        if (outcome.report().diagnostics().stream().anyMatch(each -> each.rule().equals(SnapshotCheck.ID))) {
            throw new AssertionError(outcome.text() + System.lineSeparator() + "If the wiring is as intended, -D"
                    + UPDATE + "=true writes the file.");
        }
        return this;
    }

    private DefiningApplication.Outcome run(UnaryOperator<DiagnosticsProperties> settings) {
        Map<String, String> arguments = new LinkedHashMap<>();
        for (String pair : properties) {
            String[] parts = pair.split("[=:]", 2);
            arguments.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        }
        if (!profiles.isEmpty()) {
            arguments.put(AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME, String.join(",", profiles));
        }

        return new DefiningApplication(application, settings)
                .inspect(arguments.entrySet().stream()
                        .map(pair -> "--" + pair.getKey() + "=" + pair.getValue())
                        .toArray(String[]::new));
    }
}
