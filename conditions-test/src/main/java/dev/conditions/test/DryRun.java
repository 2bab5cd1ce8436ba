package dev.conditions.test;

import dev.conditions.diagnostics.internal.audit.Audit;
import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.audit.Ignored;
import dev.conditions.diagnostics.internal.dryrun.DryRunResult;
import dev.conditions.diagnostics.internal.dryrun.WiringCheck;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.render.DryRunText;
import dev.conditions.diagnostics.internal.snapshot.Comparison;
import dev.conditions.diagnostics.internal.snapshot.Snapshot;
import dev.conditions.diagnostics.internal.snapshot.SnapshotFile;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Phrase;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.util.Assert;

/**
 * Checks one deployment's wiring inside the test's JVM, as {@code conditions.dry-run} does: it loads the configuration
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
        run((beanFactory, causes) -> {
            Settings settings = Settings.read(causes.wiring().configuration().properties());
            var ignored = new Ignored(settings.ignore());
            DryRunResult result = WiringCheck.of(beanFactory, causes, ignored);
            List<AuditFinding> findings =
                    settings.mode() == Settings.Mode.OFF ? List.of() : Audit.of(causes.wiring(), ignored);
            return result.problems().isEmpty() && findings.isEmpty()
                    ? null
                    : DryRunText.of(result, findings, causes.wiring());
        });
        return this;
    }

    /**
     * Verifies that the beans are those of a snapshot. With {@code -Dconditions.snapshot.update=true}, it writes the file instead.
     *
     * @param file the snapshot
     * @return this dry run, for a further assertion
     */
    public DryRun assertMatchesSnapshot(Path file) {
        run((beanFactory, causes) -> {
            Snapshot now = Snapshot.of(beanFactory, causes.wiring());
            String advice =
                    System.lineSeparator() + "If the wiring is as intended, -D" + UPDATE + "=true writes the file.";
            if (Boolean.getBoolean(UPDATE)) {
                SnapshotFile.write(now, file.toString());
                return null;
            }
            try {
                List<Phrase> differences = Comparison.of(SnapshotFile.read(file.toString()), now, causes);
                return differences.isEmpty() ? null : Comparison.text(file.toString(), differences) + advice;
            } catch (InvalidConditionException unreadable) {
                return unreadable.description() + advice;
            }
        });
        return this;
    }

    private void run(DefiningApplication.Inspection inspection) {
        Map<String, String> arguments = new LinkedHashMap<>();
        for (String pair : properties) {
            String[] parts = pair.split("[=:]", 2);
            arguments.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
        }
        if (!profiles.isEmpty()) {
            arguments.put(AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME, String.join(",", profiles));
        }
        // The starter must not take this for a dry run of the process.
        arguments.put("conditions.dry-run", "false");
        String failure = new DefiningApplication(application, inspection)
                .inspect(arguments.entrySet().stream()
                        .map(pair -> "--" + pair.getKey() + "=" + pair.getValue())
                        .toArray(String[]::new));
        if (failure != null) {
            throw new AssertionError(failure);
        }
    }
}
