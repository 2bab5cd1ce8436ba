package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.fix.Starters;
import dev.conditions.diagnostics.internal.fix.UnreachedBeanFixes;
import dev.conditions.diagnostics.internal.wiring.CandidateDiscovery;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.stream.Stream;

/** A bean of an auto-configuration, in an application that runs none. */
final class AutoConfigurationOff implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        String wanted = need.typeName();
        FixPlan fix = UnreachedBeanFixes.toAutoConfigure(wiring).orElse(null);
        if (fix == null
                || wanted == null
                || wanted.startsWith("java.")
                || need.isQualified()
                || Starters.of(wanted, wiring).isPresent()
                || need.hasCandidate(wiring)) {
            return Stream.empty();
        }
        return CandidateDiscovery.autoConfigurationFor(wanted, wiring).map(Texts::shortName).stream()
                .map(name -> Cause.of(name + " can define one", fix.doubting("The conditions of " + name)));
    }
}
