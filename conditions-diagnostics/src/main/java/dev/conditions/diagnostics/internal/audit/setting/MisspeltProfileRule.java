package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.keys.NearMiss;
import dev.conditions.diagnostics.internal.keys.ProfileHints;
import dev.conditions.diagnostics.internal.keys.ProfileUsage;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;
import org.springframework.context.annotation.Profile;

/** An active profile that nothing uses and that is almost one that is used, or a misspelt key for profiles. */
public final class MisspeltProfileRule implements Check {

    private static final String ID = "misspelt-profile";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        // After AOT processing, the profiles of the skipped candidates are not known.
        if (AotDetector.useGeneratedArtifacts()) {
            return;
        }
        for (NearMiss miss : ProfileHints.misspeltKeys(wiring)) {
            checkKey(wiring, miss, findings);
        }
        if (!wiring.configuration().profilesInForce().isEmpty()) {
            checkActive(wiring, findings);
        }
    }

    private static void checkKey(Wiring wiring, NearMiss miss, List<Diagnostic> findings) {
        if (!MisspeltKeyRule.isLikelyTypo(miss)
                || !Spelling.squash(miss.key()).matches(".*(?:pro|ile).*")
                || PropertyUsage.of(wiring).isRead(miss.setting())) {
            return;
        }
        Fix hint = ProfileHints.in(wiring).of(miss);
        List<String> lacking = Objects.requireNonNull(hint.change().profiles()).stream()
                .filter(name -> !wiring.configuration().activeProfiles().contains(name)
                        && ProfileUsage.of(wiring).used().contains(name))
                .toList();
        if (!lacking.isEmpty()) {
            findings.add(consequences(wiring, lacking, hint)
                    .finding(ID, miss.key(), MisspeltKeyRule.cause(miss), hint)
                    .at(miss.value()));
        }
    }

    private static void checkActive(Wiring wiring, List<Diagnostic> findings) {
        List<String> active = wiring.configuration().profilesInForce();
        Set<String> suspects = new LinkedHashSet<>(active);
        suspects.removeAll(ProfileUsage.inConfiguration(wiring.configuration()));
        for (Candidate bean : suspects.isEmpty() ? List.<Candidate>of() : wiring.ownBeans()) {
            ProfileUsage.namesIn(bean.strings(Profile.class, "value")).forEach(suspects::remove);
        }
        for (String typed : suspects) {
            // Finding the candidates costs far more than looking through the application's texts.
            if (!mayBeNearAnother(wiring, typed)
                    || ProfileUsage.of(wiring).used().contains(typed)) {
                continue;
            }
            ProfileUsage.of(wiring).used().stream()
                    .filter(used -> !active.contains(used)
                            && Typos.isMeantAs(typed, used)
                            && !PropertyUsage.of(wiring).isInCode(typed))
                    .findFirst()
                    .ifPresent(meant -> {
                        Fix hint = ProfileHints.in(wiring).misspelt(typed, meant);
                        ResolvedProperty activator = wiring.configuration().activatorOf(typed);
                        Phrase cause = Phrase.of(
                                Objects.requireNonNull(hint.evidence()),
                                activator.origin().inParentheses());
                        findings.add(consequences(wiring, List.of(meant), hint)
                                .finding(ID, ContextSettings.ACTIVE_PROFILES, cause, hint)
                                .at(activator));
                    });
        }
    }

    private static boolean mayBeNearAnother(Wiring wiring, String typed) {
        Stream<List<String>> expressions = Stream.concat(
                wiring.configFiles().dormant().stream().map(ConfigFiles.Document::profiles),
                wiring.classPath().conditionalFiles().values().stream()
                        .filter(file -> file.holds("/Profile;") || file.holds("/When;"))
                        .map(file -> List.copyOf(file.names())));
        return Stream.concat(
                        ProfileUsage.inConfiguration(wiring.configuration()).stream(),
                        expressions.flatMap(each -> ProfileUsage.namesIn(each).stream()))
                .distinct()
                .anyMatch(name -> Typos.isMeantAs(typed, name));
    }

    private static Consequences consequences(Wiring wiring, List<String> profiles, Fix hint) {
        Stream<Candidate> users = profiles.stream().flatMap(name -> ProfileUsage.of(wiring).usersOf(name).stream());
        return Consequences.of(wiring, users.toList(), hint.change());
    }
}
