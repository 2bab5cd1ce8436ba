package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Comparator;
import java.util.List;

/** Explains what is missing from one wiring, or is there twice. */
public record Causes(Wiring wiring) {

    private static final List<CauseFinder> FINDERS = List.of(
            new SkippedCandidates(),
            new UnfittingBeans(),
            new OtherClassLoader(),
            new GeneratedImplementation(),
            new WiderDeclaration(),
            new OutsideTheScan(),
            new MissingStereotype(),
            new DisabledProperties(),
            new UnlistedAutoConfiguration(),
            new AutoConfigurationOff(),
            new UnscannedRepository(),
            new ForgottenBeanAnnotation(),
            new UnscannableComponent(),
            new NotEnabled(),
            new NotProvided(),
            new SameSimpleName(),
            new MissingImplementation());

    /** It has no lines if no cause is known. */
    public Diagnostic ofMissing(Need need) {
        List<Cause> found = FINDERS.stream()
                .flatMap(finder -> finder.find(need, wiring))
                .sorted(Comparator.comparing(Cause::likelihood).thenComparingInt(Cause::cost))
                .toList();
        Cause.Likelihood best = found.stream()
                .filter(cause -> !cause.diagnostic().fixes().isEmpty())
                .map(Cause::likelihood)
                .findFirst()
                .orElse(Cause.Likelihood.POSSIBLE);
        List<Cause> causes = found.stream()
                .filter(cause -> cause.likelihood() != Cause.Likelihood.LAST_RESORT
                        || found.get(0).likelihood() == cause.likelihood())
                .toList();
        // Beside a likelier fix, one that needs another library is noise; beside a correction, any other is.
        Cause.Likelihood least = best == Cause.Likelihood.EVIDENT || best.compareTo(Cause.Likelihood.SKIPPED) > 0
                ? best
                : Cause.Likelihood.SKIPPED;
        boolean exists = (need.typeName() != null && !need.among(wiring.beans()).isEmpty())
                || causes.stream().anyMatch(cause -> cause.likelihood() == Cause.Likelihood.UNFITTING);
        Diagnostic all = Diagnostic.note(
                exists ? "No bean fits as the " + need.shownType() + need.shownQualifier() : "No bean " + need.shown());
        for (Cause cause : causes) {
            Diagnostic own = cause.diagnostic();
            boolean advised = cause.likelihood().compareTo(least) <= 0
                    && (best != Cause.Likelihood.EVIDENT
                            || cause.cost() == found.get(0).cost());
            all = all.because(own.cause())
                    .fix(advised ? own.fixes() : List.of())
                    .relatedTo(own.related());
        }
        return all;
    }

    /** The causes that no skipped candidate stands for. */
    public List<Line> beyondCandidates(Need need) {
        return FINDERS.stream()
                .filter(finder -> need.typeName() != null && !(finder instanceof SkippedCandidates))
                .flatMap(finder -> finder.find(need, wiring))
                .filter(cause -> cause.likelihood() != Cause.Likelihood.LAST_RESORT || !need.hasCandidate(wiring))
                .flatMap(cause -> cause.diagnostic().cause().stream())
                .toList();
    }

    /** The signs that something else was meant for one candidate, and how to get it if it was skipped. */
    public Diagnostic of(Candidate candidate) {
        FixPlan fix = FixPlanner.in(wiring).of(candidate).orElse(FixPlan.NOTHING);
        // That a library's bean has backed off for the application's own is how it was meant.
        boolean backedOff = !candidate.isOwn() && fix.has(Fix.Effort.REMOVAL);
        return Diagnostic.note()
                .because(candidate.registered() && candidate.isOwn() ? nearMisses(candidate) : fix.notes())
                .fix(backedOff ? List.of() : fix.toGet(candidate));
    }

    /** A bean that is on by default may be there because its switch is misspelt. */
    private List<Line> nearMisses(Candidate bean) {
        return Fix.evidenceOf(wiring.status(bean).reasons().stream()
                .flatMap(reason -> KeyHints.settableKeys(reason).stream())
                .flatMap(key -> KeyHints.in(wiring).of(key).stream())
                .filter(hint -> hint.evident() && hint.effort() == Fix.Effort.CORRECTION));
    }
}
