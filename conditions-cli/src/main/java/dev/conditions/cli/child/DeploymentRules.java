package dev.conditions.cli.child;

import dev.conditions.cli.model.Deployment;
import dev.conditions.cli.model.Place;
import dev.conditions.cli.model.Secrecy;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Completes a report with what only the command can know. */
final class DeploymentRules {

    private static final Set<String> NAMING_RULES =
            Set.of("unread-setting", "retired-setting", "misspelt-key", "misspelt-setting");

    private DeploymentRules() {}

    static Report complete(Report checked, Deployment deployment, Wiring wiring, Ignored ignored) {
        List<Check> checks = new ArrayList<>(List.of((same, found) -> deployment.problems.forEach(
                problem -> found.add(at(problem.place(), Diagnostic.Severity.PROBLEM, "manifest", problem.words())
                        .fix(problem.fix())))));
        if (checked.coverage() != null) {
            checks.addAll(List.of(
                    new LocalAddressRule(deployment),
                    new UnreadVariableRule(checked),
                    new UnreadFileRule(deployment),
                    new ProbeRule(deployment),
                    new RepositoryProfileRule(checked)));
        }
        List<Diagnostic> all = new ArrayList<>(Checks.run(checks, wiring, ignored));
        // A manifest's problem comes first, since others may follow from it.
        int manifest = (int)
                all.stream().filter(each -> each.rule().equals("manifest")).count();
        all.addAll(manifest, checked.diagnostics());
        if (checked.coverage() != null) {
            all.replaceAll(each -> restsOnUnknown(each, deployment, wiring)
                    ? Diagnostic.of(
                                    Diagnostic.Severity.UNCHECKED,
                                    each.rule(),
                                    each.subject(),
                                    Texts.shortName(each.subject()).equals(each.subject())
                                                    || each.subject().equals(each.key())
                                            ? each.subject()
                                            : Texts.shortName(each.subject()))
                            .at(each.origin())
                            .because("it depends on a value that is not known")
                    : each);
        } else if (!deployment.mounts.containsKey(Deployment.CONFIG_REPOSITORY)
                && wiring.classPath()
                        .isPresent("org.springframework.cloud.config.client.ConfigServerConfigDataLoader")) {
            all.add(
                    Diagnostic.note(
                            "No configuration server can be reached from here. If one is needed, give a checkout of its files with --config-repo"));
        }
        deployment.notes.forEach(note -> all.add(Diagnostic.note(note)));
        return new Report(checked.kind(), all, checked.findingsFail(), checked.coverage());
    }

    static Diagnostic at(Place place, Diagnostic.Severity severity, String rule, String words) {
        return Diagnostic.of(
                        severity,
                        rule,
                        place.toString(),
                        severity == Diagnostic.Severity.PROBLEM ? words + " (" + place + ")" : words)
                .at(DeploymentOrigins.of("", place, Secrecy.PLAIN));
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
        boolean namesUnknown = deployment.hasUnknownSettings
                || wiring.configFileReader().imports().stream()
                        .anyMatch(location -> deployment.mounts.values().stream()
                                .anyMatch(mount -> mount.secrecy() == Secrecy.UNKNOWN
                                        && location.text().contains(mount.path())));
        // An unknown setting may also replace a default, such as an address or an empty password.
        return namesUnknown
                && (found.rule().equals(LocalAddressRule.ID)
                        || (found.key() != null
                                && !(found.origin() instanceof DeclaredOrigin)
                                && (wiring.property(found.key()).isMissing()
                                        || !wiring.property(found.key())
                                                .placeholderKeys()
                                                .isEmpty())));
    }
}
