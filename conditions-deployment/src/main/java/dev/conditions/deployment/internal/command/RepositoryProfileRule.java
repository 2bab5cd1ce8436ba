package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.ProfileHints;
import dev.conditions.diagnostics.internal.keys.ProfileUsage;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An active profile that nothing uses, and that is almost one for which the configuration repository has a file. */
record RepositoryProfileRule(Report earlier) implements Check {

    private static final String ID = "misspelt-profile";

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        String[] files = CheckedJvm.fileAt(Deployment.CONFIG_REPOSITORY).list();
        if (files == null
                || earlier.diagnostics().stream().anyMatch(each -> each.rule().equals(ID))) {
            return;
        }
        String application = wiring.environment()
                .getProperty(
                        "spring.cloud.config.name",
                        wiring.property("spring.application.name").text());
        Pattern ofAProfile =
                Pattern.compile("(?:application|" + Pattern.quote(application) + ")-(.+)\\.(?:properties|ya?ml)");
        List<String> active = wiring.configuration().activeProfiles();
        for (String typed : active) {
            Stream.of(files)
                    .sorted()
                    .map(ofAProfile::matcher)
                    .filter(Matcher::matches)
                    .filter(file -> !active.contains(file.group(1))
                            && Typos.isMeantAs(typed, file.group(1))
                            && !ProfileUsage.of(wiring).used().contains(typed))
                    .findFirst()
                    .ifPresent(file -> {
                        Fix correction = ProfileHints.in(wiring).misspelt(typed, file.group(1));
                        ResolvedProperty activator = wiring.configuration().activatorOf(typed);
                        Phrase words = Phrase.of(
                                Objects.requireNonNull(correction.evidence()),
                                activator.origin().inParentheses());
                        found.add(Diagnostic.finding(ID, activator.name(), words)
                                .because("As a result, ", file.group(), " is not loaded")
                                .at(activator)
                                .fix(correction));
                    });
        }
    }
}
