package dev.conditions.diagnostics.internal.remedy;

import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What would change a verdict on the configuration: a hint's correction if there is one, else a plain setting. */
record PropertyRemedies(Wiring wiring) {

    Remedy to(boolean wanted, PropertyReason reason, Candidate holder) {
        List<Fix> found = Stream.concat(typos(reason), hintsOf(reason)).toList();
        return among(found, wanted, reason, holder)
                .orElseGet(() -> setting(wanted, reason, holder).noting(signs(found)));
    }

    Optional<Remedy> of(Observation reason, Candidate holder) {
        List<Fix> found = hintsOf(reason).toList();
        return among(found, true, reason, holder)
                .or(() -> Optional.ofNullable(reason.remedy())
                        .map(words -> Remedy.of(Fix.Effort.SETTING, reason.keys(), words)
                                .noting(signs(found))));
    }

    /** A hint that brings a profile must not shut the candidate out by that. */
    private Optional<Remedy> among(List<Fix> found, boolean wanted, Reason reason, Candidate holder) {
        return found.stream()
                .filter(hint -> turns(wanted, reason, holder, hint.change()))
                .filter(hint -> hint.change().profiles() == null
                        || wiring.suppose(holder, hint.change()).stream()
                                .noneMatch(other -> other instanceof ProfileReason && !other.holds()))
                .findFirst()
                .map(Remedy::of);
    }

    private static List<Line> signs(List<Fix> found) {
        return Fix.evidenceOf(found.stream().filter(Fix::telling));
    }

    private Stream<Fix> hintsOf(Reason reason) {
        return KeyHints.settableKeys(reason).stream().flatMap(key -> KeyHints.in(wiring).of(key).stream());
    }

    private static Stream<Fix> typos(PropertyReason reason) {
        return reason.values().stream()
                .flatMap(value -> Typos.meantAs(value, reason.test()).stream()
                        .map(meant -> Fix.correction(
                                Typos.corrected(reason, value, meant.text()),
                                reason.values().size() > 1
                                        ? Phrase.of("change ", (Phrase) value::shown, " in ")
                                        : "change ",
                                value.name(),
                                " to ",
                                meant.shownBeside(value))));
    }

    /** Whether the change gives the same test, on the same keys, the wanted outcome. */
    private boolean turns(boolean wanted, Reason reason, Candidate holder, Supposition change) {
        String key = reason.keys().get(0);
        Predicate<Reason> same = leaf -> leaf.getClass() == reason.getClass()
                && leaf.keys().contains(key)
                && testOf(leaf).equals(testOf(reason));
        return wiring.suppose(holder, change).stream()
                .flatMap(Reason::leaves)
                .filter(same)
                .anyMatch(leaf -> leaf.holds() == wanted);
    }

    private static List<Object> testOf(Reason leaf) {
        return leaf instanceof PropertyReason property
                ? List.of(
                        property.annotation(),
                        property.test().kind(),
                        property.test().accepted().stream().map(Value::text).toList(),
                        property.test().refused().stream().map(Value::text).toList())
                : List.of(((Observation) leaf).annotation());
    }

    private Remedy setting(boolean wanted, PropertyReason reason, Candidate holder) {
        PropertyTest test = reason.test();
        String key = reason.key();
        Value value =
                reason.values().isEmpty() ? Value.absent(key) : reason.values().get(0);
        String unresolved = value.unresolvedKey();
        if (!test.compares() && wanted == (test.kind() == PropertyTest.Kind.MISSING)) {
            return Remedy.of(Fix.Effort.SETTING, reason.keys(), "remove ", key);
        }
        if (!test.compares()) {
            String words = unresolved != null
                    ? unresolved + ", which " + key + " refers to"
                    : key + (value.isMissing() ? "" : " to 'true' (or anything but 'false')");
            return Remedy.of(Fix.Effort.SETTING, reason.keys(), "set ", words);
        }
        for (Value named : wanted ? test.accepted() : test.refused()) {
            Supposition change = Supposition.set(key, named.untrimmed());
            if (test.kind() == PropertyTest.Kind.VALUE && turns(wanted, reason, holder, change)) {
                return Remedy.of(Fix.of(Fix.Effort.SETTING, change, "set ", key, " to ", named.shownBeside(value)));
            }
        }
        return Remedy.of(Fix.Effort.SETTING, reason.keys(), "configure ", key, wanted ? " " : " not ", test.wanted());
    }
}
