package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What would change a verdict on the configuration: a clue's correction if there is one, else a plain setting. */
final class PropertyRemedies {

    private final Wiring wiring;
    private final KeyClues clues;

    PropertyRemedies(Wiring wiring, KeyClues clues) {
        this.wiring = wiring;
        this.clues = clues;
    }

    static Remedy correction(Clue clue) {
        return Remedy.of(new Remedy.Step(
                        clue.kind() == Clue.Kind.OVERRIDE ? Remedy.Effort.REVERSAL : Remedy.Effort.CORRECTION,
                        clue.fix(),
                        clue.change(),
                        null))
                .noting(notes(Stream.of(clue)));
    }

    static List<Line> notes(Stream<Clue> clues) {
        return clues.map(Clue::fact).filter(Objects::nonNull).map(Line::of).toList();
    }

    Remedy to(boolean wanted, PropertyReason reason, Candidate holder) {
        List<Clue> found = Stream.concat(slips(reason), cluesOf(reason)).toList();
        return found.stream()
                .filter(clue -> turns(wanted, reason, holder, clue.change()))
                .findFirst()
                .map(PropertyRemedies::correction)
                .orElseGet(() -> setting(wanted, reason, holder)
                        .noting(notes(found.stream().filter(Clue::telling))));
    }

    Optional<Remedy> of(Observation reason, Candidate holder) {
        List<Clue> found = cluesOf(reason).toList();
        return found.stream()
                .filter(clue -> turns(true, reason, holder, clue.change()))
                .findFirst()
                .map(PropertyRemedies::correction)
                .or(() -> Optional.ofNullable(reason.remedy())
                        .map(words -> Remedy.of(Remedy.Effort.SETTING, reason, words)
                                .noting(notes(found.stream().filter(Clue::telling)))));
    }

    private Stream<Clue> cluesOf(Reason reason) {
        return KeyClues.settableKeys(reason).stream().flatMap(key -> clues.of(key).stream());
    }

    private static Stream<Clue> slips(PropertyReason reason) {
        return reason.values().stream()
                .flatMap(value -> Slips.meantAs(value, reason.test()).stream()
                        .map(meant -> new Clue(
                                null,
                                disclosure -> (reason.values().size() > 1
                                                ? "change " + value.shown(disclosure) + " in "
                                                : "change ")
                                        + Texts.escape(value.name()) + " to "
                                        + meant.maskedIf(value.isSecret()).shown(disclosure),
                                Slips.corrected(reason, value, meant.text()),
                                Clue.Kind.PLAIN)));
    }

    /** Whether the change gives the same test, on the same keys, the wanted outcome. */
    private boolean turns(boolean wanted, Reason reason, Candidate holder, Supposition change) {
        String key = reason.keys().get(0);
        Predicate<Reason> same = leaf -> leaf.getClass() == reason.getClass()
                && leaf.keys().contains(key)
                && wantedBy(leaf).equals(wantedBy(reason));
        return wiring.suppose(holder, change).stream()
                .flatMap(Reason::leaves)
                .filter(same)
                .anyMatch(leaf -> leaf.holds() == wanted);
    }

    private static String wantedBy(Reason leaf) {
        return (leaf instanceof PropertyReason property ? property.test().wanted() : ((Observation) leaf).wanted())
                .text(Disclosure.NONE);
    }

    private Remedy setting(boolean wanted, PropertyReason reason, Candidate holder) {
        PropertyTest test = reason.test();
        String key = Texts.escape(reason.key());
        Value value =
                reason.values().isEmpty() ? Value.absent(key) : reason.values().get(0);
        String unresolved = value.unresolvedKey();
        if (!test.compares() && wanted == (test.kind() == PropertyTest.Kind.MISSING)) {
            return Remedy.of(Remedy.Effort.SETTING, reason, "remove ", key);
        }
        if (!test.compares()) {
            return unresolved != null
                    ? Remedy.of(
                            Remedy.Effort.SETTING,
                            reason,
                            "set ",
                            Texts.escape(unresolved),
                            ", which ",
                            key,
                            " refers to")
                    : Remedy.of(
                            Remedy.Effort.SETTING,
                            reason,
                            "set ",
                            key,
                            value.isMissing() ? "" : " to 'true' (or anything but 'false')");
        }
        boolean single = test.kind() == PropertyTest.Kind.VALUE;
        return (wanted ? test.accepted() : test.refused())
                .stream()
                        .filter(named -> single
                                && turns(wanted, reason, holder, Supposition.set(reason.key(), named.untrimmed())))
                        .findFirst()
                        .map(named -> Remedy.of(new Remedy.Step(
                                Remedy.Effort.SETTING,
                                disclosure -> "set " + key + " to "
                                        + named.maskedIf(value.isSecret()).shown(disclosure),
                                Supposition.set(reason.key(), named.untrimmed()),
                                null)))
                        .orElseGet(() -> Remedy.of(
                                Remedy.Effort.SETTING,
                                reason,
                                "configure ",
                                key,
                                wanted ? " " : " not ",
                                test.wanted()));
    }
}
