package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.remedy.FateRemedies;
import dev.conditions.diagnostics.internal.remedy.Remedy;
import dev.conditions.diagnostics.internal.remedy.Starters;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.CandidateDiscovery;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;

/** A bean of an auto-configuration, in an application that runs none. */
final class AutoConfigurationOff implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        String wanted = need.typeName();
        Remedy remedy = FateRemedies.toAutoConfigure(wiring).orElse(null);
        if (remedy == null
                || wanted == null
                || wanted.startsWith("java.")
                || need.isQualified()
                || Starters.of(wanted, wiring).isPresent()
                || !need.among(wiring.candidates()).isEmpty()) {
            return Stream.empty();
        }
        return CandidateDiscovery.autoConfigurationFor(wanted, wiring).map(Texts::shortName).stream()
                .map(name -> new Cause(
                        Cause.Likelihood.UNREGISTERED,
                        remedy.cost(),
                        Diagnostic.note()
                                .because(List.of(
                                        Line.of(name, " can define one"),
                                        remedy.notes().get(0).indented()))
                                .fix(remedy.doubting("The conditions of " + name)
                                        .asFix(""))));
    }
}
