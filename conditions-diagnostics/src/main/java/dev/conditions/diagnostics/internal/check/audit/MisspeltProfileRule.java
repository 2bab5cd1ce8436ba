package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.ConfigFiles;
import dev.conditions.diagnostics.internal.model.Configuration;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.NearMiss;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.slip.ProfileClues;
import dev.conditions.diagnostics.internal.slip.Slips;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.Value;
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
final class MisspeltProfileRule implements Check {

    private static final String ID = "misspelt-profile";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        // After AOT processing, the profiles of the skipped candidates are not known.
        if (AotDetector.useGeneratedArtifacts()) {
            return;
        }
        for (NearMiss miss : ProfileClues.misspeltKeys(wiring.configuration())) {
            checkKey(wiring, miss, findings);
        }
        if (!wiring.configuration().profilesInForce().isEmpty()) {
            checkActive(wiring, findings);
        }
    }

    private static void checkKey(Wiring wiring, NearMiss miss, List<Diagnostic> findings) {
        if (!MisspeltKeyRule.isLikelySlip(miss)
                || !Spelling.squash(miss.key()).matches(".*(?:pro|ile).*")
                || wiring.knownKeys().isRead(miss)) {
            return;
        }
        Fix clue = new ProfileClues(wiring).of(miss);
        List<String> lacking = Objects.requireNonNull(clue.change().profiles()).stream()
                .filter(name -> !wiring.configuration().activeProfiles().contains(name)
                        && wiring.knownProfiles().used().contains(name))
                .toList();
        if (!lacking.isEmpty()) {
            findings.add(consequences(wiring, lacking, clue)
                    .finding(ID, miss.key(), MisspeltKeyRule.cause(miss), clue)
                    .at(miss.value()));
        }
    }

    private static void checkActive(Wiring wiring, List<Diagnostic> findings) {
        List<String> active = wiring.configuration().profilesInForce();
        Set<String> suspects = new LinkedHashSet<>(active);
        suspects.removeAll(KnownProfiles.inConfiguration(wiring.configuration()));
        for (Candidate bean :
                suspects.isEmpty() ? List.<Candidate>of() : wiring.beans().all()) {
            if (bean.element() != null && bean.owner() == Owner.APPLICATION) {
                KnownProfiles.namesIn(AnnotatedElements.strings(bean.element(), Profile.class, "value"))
                        .forEach(suspects::remove);
            }
        }
        for (String typed : suspects) {
            // Finding the candidates costs far more than looking through the application's texts.
            if (!mayBeNearAnother(wiring, typed)
                    || wiring.knownProfiles().used().contains(typed)) {
                continue;
            }
            wiring.knownProfiles().used().stream()
                    .filter(used -> !active.contains(used)
                            && Slips.isMeantAs(typed, used)
                            && !wiring.knownKeys().isInCode(typed))
                    .findFirst()
                    .ifPresent(meant -> {
                        Fix clue = new ProfileClues(wiring).misspelt(typed, meant);
                        Value activator = wiring.configuration().activatorOf(typed);
                        Phrase cause = Phrase.of(Objects.requireNonNull(clue.evidence()), activator.origin());
                        findings.add(consequences(wiring, List.of(meant), clue)
                                .finding(ID, Configuration.ACTIVE_PROFILES, cause, clue)
                                .at(activator));
                    });
        }
    }

    private static boolean mayBeNearAnother(Wiring wiring, String typed) {
        Stream<List<String>> expressions = Stream.concat(
                wiring.configFiles().dormant().stream().map(ConfigFiles.Document::profiles),
                wiring.classPath().applicationClasses().stream().map(wiring.classPath()::profileTexts));
        return Stream.concat(
                        KnownProfiles.inConfiguration(wiring.configuration()).stream(),
                        expressions.flatMap(each -> KnownProfiles.namesIn(each).stream()))
                .distinct()
                .anyMatch(name -> Slips.isMeantAs(typed, name));
    }

    private static Consequences consequences(Wiring wiring, List<String> profiles, Fix clue) {
        return Consequences.of(
                wiring,
                profiles.stream()
                        .flatMap(name -> wiring.knownProfiles().usersOf(name).stream())
                        .toList(),
                clue.change());
    }
}
