package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.ManifestProblem;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Completes a report with what only the command can know. */
final class DeploymentRules {

    private static final Set<String> NAMING_RULES =
            Set.of("unread-setting", "retired-setting", "misspelt-key", "misspelt-setting");

    private DeploymentRules() {}

    static Report complete(Report checked, Deployment deployment, Wiring wiring, Ignored ignored) {
        List<Check> checks = new ArrayList<>();
        checks.add((same, found) -> deployment.problems.forEach(problem -> found.add(of(problem))));
        if (checked.coverage() != null) {
            Collections.addAll(checks, new LocalAddressRule(deployment), new UnreadVariableRule(checked));
            Collections.addAll(checks, new UnreadFileRule(deployment), new OverriddenSettingRule());
            Collections.addAll(checks, new ProbeRule(deployment), new RepositoryProfileRule(checked));
        }
        List<Diagnostic> all = new ArrayList<>(StrictChecks.run(checks, wiring, ignored));
        // A manifest's problem comes first, since others may follow from it.
        int manifest = (int)
                all.stream().filter(each -> each.rule().equals("manifest")).count();
        for (Diagnostic each : checked.diagnostics()) {
            all.add(manifest++, withBlanks(inItsManifest(each), deployment));
        }
        if (checked.coverage() != null) {
            all.replaceAll(each -> restsOnUnknown(each, deployment, wiring) ? unchecked(each) : each);
        } else if (!deployment.mounts.containsKey(Deployment.CONFIG_REPOSITORY)
                && wiring.classPath()
                        .isPresent("org.springframework.cloud.config.client.ConfigServerConfigDataLoader")) {
            all.add(
                    Diagnostic.note(
                            "No configuration server can be reached from here. If one is needed, give a checkout of its files with --config-repo"));
        }
        if (!deployment.leftBlank.isEmpty()) {
            Set<String> names = new LinkedHashSet<>();
            deployment.leftBlank.values().forEach(names::addAll);
            all.add(Diagnostic.note("Compose puts an empty text for what is not set: ", String.join(", ", names)));
        }
        deployment.notes.forEach(note -> all.add(Diagnostic.note(note)));
        return new Report(checked.kind(), all, checked.findingsFail(), checked.coverage());
    }

    /** A mounted file that cannot be read has no setting, which would know its line in the manifest. */
    private static Diagnostic inItsManifest(Diagnostic found) {
        DeclaredOrigin declared = DeploymentOrigins.of(FilePosition.of(found.origin()), false);
        return declared != null ? found.at(declared).because("That is ", declared.place()) : found;
    }

    private static Diagnostic withBlanks(Diagnostic found, Deployment deployment) {
        Set<String> blank = found.origin() instanceof DeclaredOrigin declared
                ? deployment.leftBlank.get(new Place(declared.file(), declared.line(), ""))
                : null;
        return blank == null
                ? found
                : found.after(List.of(
                        Line.of("Compose has no value for ", String.join(", ", blank), ", and put an empty text")));
    }

    private static Diagnostic unchecked(Diagnostic found) {
        String label = found.subject().equals(found.key()) ? found.subject() : Texts.shortName(found.subject());
        return Diagnostic.of(Diagnostic.Severity.UNCHECKED, found.rule(), found.subject(), label)
                .at(found.origin())
                .because("it depends on a value that is not known");
    }

    private static Diagnostic of(ManifestProblem problem) {
        Place place = problem.place();
        Diagnostic lost = findingAt(place, "unread-setting", problem.words()).fix(problem.fix());
        return problem.refused()
                ? lost.as(Diagnostic.Severity.PROBLEM, "manifest", lost.subject())
                        .headed(problem.words(), " (", place, ")")
                : lost;
    }

    static Diagnostic findingAt(Place place, String rule, String words) {
        return Diagnostic.finding(rule, place.toString(), words).at(DeploymentOrigins.of("", place, Secrecy.PLAIN));
    }

    /** A mistake in a key's name is one whatever its value is. */
    private static boolean restsOnUnknown(Diagnostic found, Deployment deployment, Wiring wiring) {
        if ((found.severity() != Diagnostic.Severity.PROBLEM && found.severity() != Diagnostic.Severity.FINDING)
                || NAMING_RULES.contains(found.rule())) {
            return false;
        }
        if (found.origin() instanceof DeclaredOrigin declared && declared.unknown()) {
            return true;
        }
        if (!deployment.hasUnknownSettings || found.key() == null) {
            return deployment.hasUnknownSettings && found.rule().equals(LocalAddressRule.ID);
        }
        // An unknown setting may fill a placeholder, and replace a default such as an empty password.
        ResolvedProperty value = wiring.property(found.key());
        boolean packaged = !(found.origin() instanceof DeclaredOrigin);
        return value.isUnresolved()
                || (packaged && (value.isMissing() || !value.placeholderKeys().isEmpty()));
    }
}
