package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.AutoConfigured;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.CandidateIndex;
import dev.conditions.diagnostics.internal.model.Decision;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.core.type.MethodMetadata;

/** Explains what is missing from one wiring, or is there twice. */
public final class Causes {

    private static final List<CauseFinder> FINDERS = List.of(
            new SkippedCandidates(),
            new UnfittingBeans(),
            new OtherClassLoader(),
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

    Remedies remedies() {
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
    public Explanation ofMissing(Need need) {
        List<Cause> all = FINDERS.stream()
                .flatMap(finder -> finder.find(need, this))
                .sorted(Comparator.comparing(Cause::likelihood).thenComparingInt(Cause::cost))
                .toList();
        Cause.Likelihood best = all.stream()
                .filter(cause -> cause.fix() != null)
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
        return new Explanation(
                Phrase.of(
                        exists
                                ? "No bean fits as the " + need.shownType() + need.shownQualifier()
                                : "No bean " + need.shown()),
                causes.stream().flatMap(cause -> cause.lines().stream()).toList(),
                causes.stream()
                        .filter(cause -> cause.likelihood().compareTo(least) <= 0
                                && (best != Cause.Likelihood.EVIDENT
                                        || cause.cost() == all.get(0).cost()))
                        .map(Cause::fix)
                        .filter(Objects::nonNull)
                        .toList(),
                causes.stream().flatMap(cause -> cause.involved().stream()).collect(Collectors.toSet()));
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
    public Explanation ofRivals(String type, Collection<String> names) {
        List<Candidate> rivals = names.stream()
                .flatMap(name -> wiring.beans().named(BeanFactoryUtils.transformedBeanName(name)).stream())
                .toList();
        List<Line> lines =
                new ArrayList<>(rivals.stream().map(this::whyRegistered).toList());
        names.stream()
                .filter(name -> wiring.beans()
                        .named(BeanFactoryUtils.transformedBeanName(name))
                        .isEmpty())
                .forEach(name -> lines.add(Line.of(Texts.escape(name), " is in a parent context")));
        List<Phrase> fixes = new ArrayList<>();
        rivals.stream().filter(this::fellBackTooEarly).forEach(bean -> fixes.add(useEventual(bean)));
        if (fixes.isEmpty() && rivals.stream().anyMatch(wiring::isConditional)) {
            fixes.add(Phrase.of("Change the configuration, or their conditions, so that only one of them matches."));
        }
        long primary = rivals.stream()
                .filter(bean -> bean.definition() != null && bean.definition().isPrimary())
                .count();
        fixes.add(Phrase.of(
                primary > 1
                        ? "Leave @Primary on one of them only."
                        : "To keep them all, mark one @Primary, or choose one with @Qualifier."));
        return new Explanation(
                Phrase.of(names.size(), " beans of type ", type, " fit"), lines, fixes, Set.copyOf(rivals));
    }

    private Line whyRegistered(Candidate bean) {
        List<Phrase> reasons = of(bean).reasons();
        return reasons.isEmpty()
                ? Line.of(bean.label(), " has no condition")
                : Line.of(bean.label(), " matched: ", Phrase.join("; and ", reasons));
    }

    private boolean fellBackTooEarly(Candidate bean) {
        return bean.owner() == Owner.APPLICATION
                && bean.element() != null
                && bean.element().isAnnotated(ConditionalOnMissingBean.class.getName())
                && AutoConfigured.around(bean, wiring).isEmpty();
    }

    static Phrase useEventual(Candidate fallback) {
        return Phrase.of(
                "On ",
                fallback.label(),
                ", use @ConditionalOnEventualBean(exist = false), which is decided last, in place of @ConditionalOnMissingBean.");
    }

    /** For a text with a placeholder that cannot be resolved; empty if the environment resolves it after all. */
    public Optional<Explanation> ofPlaceholder(String subject, String text) {
        Value value;
        try {
            value = wiring.configuration().properties().resolve("it", text);
        } catch (InvalidConditionException circular) {
            return Optional.of(new Explanation(
                    Phrase.of(subject, " cannot get its value"),
                    List.of(Line.of("Its placeholders lead back to themselves")),
                    List.of(Phrase.of(circular.action())),
                    Set.of()));
        }
        if (!value.isUnresolved()) {
            return Optional.empty();
        }
        String first = value.placeholderKeys().get(0);
        Value outer = wiring.configuration().value(first);
        // Only the value that holds a placeholder can tell whether that may be a piece of a secret.
        String key = outer.isUnresolved()
                ? outer.unresolvedKey()
                : Objects.requireNonNullElse(
                        value.unresolvedKey(),
                        value.placeholderKeys().stream()
                                .filter(each -> text.contains("${" + each + "}")
                                        && wiring.configuration().value(each).isAbsent())
                                .findFirst()
                                .orElse(first));
        Phrase headline = outer.isUnresolved()
                ? Phrase.of(subject, " needs ${", Texts.escape(first), "}, which is ", outer.presence())
                : Phrase.of(subject, " needs ${", Texts.escape(String.valueOf(key)), "}, which is not set");
        if (key == null) {
            return Optional.of(new Explanation(
                    headline,
                    List.of(),
                    List.of(Phrase.of("Set that placeholder, or escape its $ with a backslash.")),
                    Set.of()));
        }
        List<Clue> found = clues.of(key);
        Phrase fix = found.stream()
                .filter(clue -> !clue.change().equals(Supposition.NOTHING))
                .findFirst()
                .map(clue -> Explanation.sentence(clue.fix()))
                .orElse(Phrase.of("Set ", Texts.escape(key), ", or give the placeholder a default."));
        return Optional.of(new Explanation(headline, PropertyRemedies.notes(found.stream()), List.of(fix), Set.of()));
    }

    /** What somebody means by a bean's name, or a type's simple or full name, that selects these candidates. */
    public Need needFor(String beanOrType, List<Candidate> selected) {
        Stream<String> types = selected.isEmpty()
                ? Stream.concat(
                        NotProvided.TABLE.stream().map(NotProvided.Row::type),
                        wiring.classPath().classesAround(beanOrType).stream())
                : selected.stream().flatMap(candidate -> wiring.types(candidate).all().stream());
        return types.filter(type -> CandidateIndex.isNamed(type, beanOrType))
                .findFirst()
                .map(Need::ofType)
                .orElseGet(() -> Need.named(
                        selected.isEmpty() ? beanOrType : selected.get(0).name()));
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
                        .flatMap(cause -> cause.lines().stream())
                        .toList();
    }

    /** Completes "it …" for a candidate that was skipped, and not for a condition. */
    public static Optional<String> fateOf(Candidate candidate, Wiring wiring) {
        return FateRemedies.words(candidate, wiring);
    }

    public Assessment of(Candidate candidate) {
        List<Phrase> reasons = new ArrayList<>();
        for (Candidate holder : wiring.lineage(candidate)) {
            Decision decision = wiring.decision(holder);
            String lead = holder.equals(candidate)
                    ? ""
                    : Texts.shortName(holder.source()) + (candidate.registered() ? " matched: " : " was skipped: ");
            List<Phrase> own = Stream.concat(
                            FateRemedies.words(holder, wiring).stream().map(words -> Phrase.of("it ", words)),
                            (candidate.registered() ? decision.reasons() : decision.refusals())
                                    .stream().map(Sentences::of))
                    .toList();
            if (!own.isEmpty() && !candidate.registered() && candidate.owner() != Owner.APPLICATION) {
                // Of a library's candidate, only what Spring met first is of interest.
                reasons.clear();
            }
            reasons.addAll(
                    candidate.registered() ? reasons.size() : 0,
                    lead.isEmpty() || own.isEmpty() ? own : List.of(Phrase.of(lead, Phrase.join("; and ", own))));
        }
        if (candidate.registered()) {
            return new Assessment(
                    candidate,
                    reasons,
                    candidate.owner() == Owner.APPLICATION ? nearMisses(candidate) : List.of(),
                    null);
        }
        Remedy remedy = remedies.of(candidate).orElse(Remedy.NOTHING);
        return new Assessment(candidate, reasons, remedy.notes(), remedy.sentence(candidate));
    }

    /** A bean that is on by default may be there because its switch is misspelt. */
    private List<Line> nearMisses(Candidate bean) {
        return PropertyRemedies.notes(wiring.decision(bean).reasons().stream()
                .flatMap(reason -> KeyClues.settableKeys(reason).stream())
                .flatMap(key -> clues.of(key).stream())
                .filter(clue -> clue.telling() && !clue.change().equals(Supposition.NOTHING)));
    }

    /** What lies behind a skipped candidate's own reason: clues, and the candidates for the beans that it lacks. */
    public List<Line> behind(Candidate skipped) {
        return new Trace(wiring, remedies).behind(skipped);
    }
}
