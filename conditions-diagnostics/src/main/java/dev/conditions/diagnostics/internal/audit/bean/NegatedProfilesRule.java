package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.ProfileUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.context.annotation.Profile;
import org.springframework.util.StringUtils;

/** A list of negated profiles, which means OR, that has let a bean in although one of them is active. Or a profile that cannot exist. */
public final class NegatedProfilesRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        List<String> active = wiring.configuration().activeProfiles();
        if (active.isEmpty()) {
            return;
        }
        for (Candidate bean : wiring.ownBeans()) {
            check(bean, bean.strings(Profile.class, "value"), "@Profile(\"%s\")", active, findings);
        }
        // A skipped candidate is found only by repeating the scan, so its class file is looked at first.
        Predicate<String> impossible = text -> ProfileReason.isImpossible(text)
                && Stream.of(StringUtils.tokenizeToStringArray(text, "(){},&|!"))
                        .anyMatch(active::contains);
        boolean suspect = wiring.classPath().conditionalFiles().values().stream()
                .anyMatch(
                        file -> file.holds("/Profile;") && file.names().stream().anyMatch(impossible));
        for (Candidate candidate : suspect ? wiring.candidates().all() : List.<Candidate>of()) {
            candidate.strings(Profile.class, "value").stream()
                    .filter(impossible.and(any -> candidate.isOwn()))
                    .limit(1)
                    .forEach(text -> findings.add(ofImpossible(candidate, text)));
        }
        for (Candidate candidate : wiring.decided(Owner.APPLICATION)) {
            wiring.deciding(candidate)
                    .flatMap(NegatedProfilesRule::decidingLeaves)
                    .forEach(leaf -> {
                        if (leaf instanceof ProfileReason member) {
                            check(candidate, member.expressions(), "@When(profile = \"%s\")", active, findings);
                        }
                    });
        }
    }

    private static void check(
            Candidate candidate,
            List<String> expressions,
            String annotation,
            List<String> active,
            List<Diagnostic> findings) {
        if (expressions.size() < 2) {
            return;
        }
        List<String> named = ProfileUsage.namesIn(expressions).stream()
                .filter(active::contains)
                .toList();
        if (!named.isEmpty()
                && named.size() < expressions.size()
                && expressions.stream().allMatch(expression -> expression.matches("\\s*![^!&|()]+"))) {
            String words =
                    " although the profile " + Texts.quote(named.get(0)) + " is active: a list of profiles means OR";
            findings.add(Diagnostic.onVerdict("negated-profiles", candidate, words)
                    .fix("Write ", annotation.formatted(String.join(" & ", expressions)), "."));
        }
    }

    /** The leaves that gave a reason its outcome. */
    private static Stream<Reason> decidingLeaves(Reason reason) {
        return reason instanceof Junction junction
                ? junction.deciding().stream().flatMap(NegatedProfilesRule::decidingLeaves)
                : Stream.of(reason);
    }

    private static Diagnostic ofImpossible(Candidate candidate, String text) {
        String words =
                " by @Profile(" + Texts.quote(text) + "), in which a brace or a comma is part of a profile's name";
        return Diagnostic.onVerdict("negated-profiles", candidate, words)
                .fix("Group profiles with parentheses, and join them with | or &, as in @Profile(\"!(dev | prod)\").");
    }
}
