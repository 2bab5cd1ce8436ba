package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.remedy.Remedies;
import dev.conditions.diagnostics.internal.remedy.Remedy;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.slip.KeyClues;
import dev.conditions.diagnostics.internal.slip.ProfileClues;
import dev.conditions.internal.property.Value;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;
import org.springframework.core.type.MethodMetadata;

/** Explains what is missing from one wiring, or is there twice. */
public final class Causes {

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
            new Namesake(),
            new MissingImplementation());

    private final Wiring wiring;
    private final KeyClues clues;
    private final Remedies remedies;
    private final Map<String, List<Stray>> strays = new HashMap<>();

    public Causes(Wiring wiring) {
        var profiles = new ProfileClues(wiring);
        this.wiring = wiring;
        this.clues = new KeyClues(wiring, profiles);
        this.remedies = new Remedies(wiring, clues, profiles);
    }

    public Wiring wiring() {
        return wiring;
    }

    public Remedies remedies() {
        return remedies;
    }

    /** After AOT processing, every skipped class would seem to be a stray. */
    Stream<Stray> strays(Need need) {
        return need.typeName() == null || AotDetector.useGeneratedArtifacts()
                ? Stream.empty()
                : strays.computeIfAbsent(need.typeName(), type -> Stray.of(type, wiring)).stream()
                        .filter(stray -> stray.answersTo(need));
    }

    /** It has no lines if no cause is known. */
    public Diagnostic ofMissing(Need need) {
        List<Cause> all = FINDERS.stream()
                .flatMap(finder -> finder.find(need, this))
                .sorted(Comparator.comparing(Cause::likelihood).thenComparingInt(Cause::cost))
                .toList();
        Cause.Likelihood best = all.stream()
                .filter(cause -> !cause.diagnostic().fixes().isEmpty())
                .map(Cause::likelihood)
                .findFirst()
                .orElse(Cause.Likelihood.POSSIBLE);
        List<Cause> causes = all.stream()
                .filter(cause -> cause.likelihood() != Cause.Likelihood.LAST_RESORT
                        || all.get(0).likelihood() == cause.likelihood())
                .toList();
        // Beside a likelier fix, one that needs another library is noise; beside a correction, any other is.
        Cause.Likelihood least = best == Cause.Likelihood.EVIDENT || best.compareTo(Cause.Likelihood.SKIPPED) > 0
                ? best
                : Cause.Likelihood.SKIPPED;
        boolean exists = (need.typeName() != null && !need.among(wiring.beans()).isEmpty())
                || causes.stream().anyMatch(cause -> cause.likelihood() == Cause.Likelihood.UNFITTING);
        return Diagnostic.note(
                        exists
                                ? "No bean fits as the " + need.shownType() + need.shownQualifier()
                                : "No bean " + need.shown())
                .because(causes.stream()
                        .flatMap(cause -> cause.diagnostic().cause().stream())
                        .toList())
                .fix(causes.stream()
                        .filter(cause -> cause.likelihood().compareTo(least) <= 0
                                && (best != Cause.Likelihood.EVIDENT
                                        || cause.cost() == all.get(0).cost()))
                        .flatMap(cause -> cause.diagnostic().fixes().stream())
                        .toList())
                .relatedTo(causes.stream()
                        .flatMap(cause -> cause.diagnostic().related().stream())
                        .toList());
    }

    /** A bean of the application whose method creates an object of the wanted type, and declares another of its types. */
    public Optional<String> creatorOf(Need need) {
        return wiring.beans().all().stream()
                .filter(bean -> bean.owner() == Owner.APPLICATION
                        && bean.element() instanceof MethodMetadata method
                        && !wiring.types(bean).declared().contains(need.typeName())
                        && !method.getReturnTypeName().equals(Object.class.getName())
                        && WiderDeclaration.creates(method, need.typeName(), wiring))
                .map(Candidate::name)
                .findFirst();
    }

    /** For several beans where one is wanted. */
    public Diagnostic ofRivals(String type, Collection<String> names) {
        return Rivals.of(type, names, wiring);
    }

    /** For a text with a placeholder that cannot be resolved; empty if the environment resolves it after all. */
    public Optional<Diagnostic> ofPlaceholder(String subject, String text) {
        return UnresolvedPlaceholder.in(subject, text, wiring.configuration(), clues);
    }

    /** A fault of a key that is missing, with the signs that somebody meant to set it. A correction replaces its fix. */
    public Diagnostic withClues(Diagnostic fault) {
        Value value = fault.key() != null ? wiring.configuration().value(fault.key()) : null;
        List<Fix> found = value == null || !value.isMissing()
                ? List.of()
                : clues.of(Objects.requireNonNullElse(value.unresolvedKey(), value.name()));
        Diagnostic explained = fault.because(Fix.evidenceOf(found.stream()));
        return found.stream()
                .filter(Fix::isSupposable)
                .findFirst()
                .map(explained::fixedOnlyBy)
                .orElse(explained);
    }

    /** The causes that no skipped candidate stands for. */
    public List<Line> beyondCandidates(Need need) {
        return need.typeName() == null
                ? List.of()
                : FINDERS.stream()
                        .filter(finder -> !(finder instanceof SkippedCandidates))
                        .flatMap(finder -> finder.find(need, this))
                        .filter(cause -> cause.likelihood() != Cause.Likelihood.LAST_RESORT
                                || need.among(wiring.candidates()).isEmpty())
                        .flatMap(cause -> cause.diagnostic().cause().stream())
                        .toList();
    }

    /** The signs that something else was meant for one candidate, and how to get it if it was skipped. */
    public Diagnostic of(Candidate candidate) {
        Remedy remedy = remedies.of(candidate).orElse(Remedy.NOTHING);
        return Diagnostic.note()
                .because(
                        candidate.registered() && candidate.owner() == Owner.APPLICATION
                                ? nearMisses(candidate)
                                : remedy.notes())
                .fix(remedy.toGet(candidate));
    }

    /** A bean that is on by default may be there because its switch is misspelt. */
    private List<Line> nearMisses(Candidate bean) {
        return Fix.evidenceOf(wiring.decision(bean).reasons().stream()
                .flatMap(reason -> KeyClues.settableKeys(reason).stream())
                .flatMap(key -> clues.of(key).stream())
                .filter(clue -> clue.telling() && clue.effort() == Fix.Effort.CORRECTION));
    }
}
