package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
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

/** How to change a property condition's verdict: by correcting a mistaken setting if there is one, else by setting the key. */
record PropertyConditionFixes(Wiring wiring) {

    FixPlan to(boolean wanted, PropertyReason reason, Candidate holder) {
        List<Fix> found = Stream.concat(typos(reason), hintsOf(reason)).toList();
        return firstThatWorks(found, wanted, reason, holder)
                .orElseGet(() -> setting(wanted, reason, holder).noting(evidence(found)));
    }

    Optional<FixPlan> of(Observation reason, Candidate holder) {
        List<Fix> found = hintsOf(reason).toList();
        return firstThatWorks(found, true, reason, holder)
                .or(() -> Optional.ofNullable(reason.fix())
                        .map(words -> FixPlan.of(Fix.Effort.SETTING, reason.keys(), words)
                                .noting(evidence(found))));
    }

    /** The first fix that changes the verdict, and does not activate a profile that excludes the candidate. */
    private Optional<FixPlan> firstThatWorks(List<Fix> found, boolean wanted, Reason reason, Candidate holder) {
        return found.stream()
                .filter(hint -> changesVerdict(wanted, reason, holder, hint.change()))
                .filter(hint -> hint.change().profiles() == null
                        || wiring.reasonsWith(holder, hint.change()).stream()
                                .noneMatch(other -> other instanceof ProfileReason && !other.holds()))
                .findFirst()
                .map(FixPlan::of);
    }

    private static List<Line> evidence(List<Fix> found) {
        return Fix.evidenceOf(found.stream().filter(Fix::evident));
    }

    private Stream<Fix> hintsOf(Reason reason) {
        return KeyHints.settableKeys(reason).stream().flatMap(key -> KeyHints.in(wiring).of(key).stream());
    }

    private static Stream<Fix> typos(PropertyReason reason) {
        return reason.values().stream()
                .flatMap(value -> Typos.meantAs(value, reason.test()).stream().map(meant -> {
                    Phrase element =
                            reason.values().size() > 1 ? Phrase.of((Phrase) value.words()::shown, " in ") : Phrase.of();
                    Phrase words = Phrase.of(
                            "change ",
                            element,
                            value.name(),
                            " to ",
                            meant.words().shownBeside(value));
                    return Fix.correction(Typos.corrected(reason, value, meant.text()), words);
                }));
    }

    /** Whether the change gives the same test, on the same keys, the wanted outcome. */
    private boolean changesVerdict(boolean wanted, Reason reason, Candidate holder, PropertyOverride change) {
        String key = reason.keys().get(0);
        Predicate<Reason> same = leaf -> leaf.getClass() == reason.getClass()
                && leaf.keys().contains(key)
                && testOf(leaf).equals(testOf(reason));
        return wiring.reasonsWith(holder, change).stream()
                .flatMap(Reason::leaves)
                .filter(same)
                .anyMatch(leaf -> leaf.holds() == wanted);
    }

    private static List<Object> testOf(Reason leaf) {
        if (leaf instanceof PropertyReason property) {
            PropertyTest test = property.test();
            return List.of(property.annotation(), test.kind(), textsOf(test.accepted()), textsOf(test.refused()));
        }
        return List.of(((Observation) leaf).annotation());
    }

    private static List<String> textsOf(List<ResolvedProperty> values) {
        return values.stream().map(ResolvedProperty::text).toList();
    }

    private FixPlan setting(boolean wanted, PropertyReason reason, Candidate holder) {
        PropertyTest test = reason.test();
        String key = reason.key();
        ResolvedProperty value = reason.values().isEmpty()
                ? ResolvedProperty.absent(key)
                : reason.values().get(0);
        String unresolved = value.words().unresolvedKey();
        if (!test.compares() && wanted == (test.kind() == PropertyTest.Kind.MISSING)) {
            return FixPlan.of(Fix.Effort.SETTING, reason.keys(), "remove ", key);
        }
        if (!test.compares()) {
            String words = unresolved != null
                    ? unresolved + ", which " + key + " refers to"
                    : key + (value.isMissing() ? "" : " to 'true' (or anything but 'false')");
            return FixPlan.of(Fix.Effort.SETTING, reason.keys(), "set ", words);
        }
        for (ResolvedProperty named : wanted ? test.accepted() : test.refused()) {
            PropertyOverride change = PropertyOverride.set(key, named.untrimmed());
            if (test.kind() == PropertyTest.Kind.VALUE && changesVerdict(wanted, reason, holder, change)) {
                Phrase shown = named.words().shownBeside(value);
                return FixPlan.of(Fix.of(Fix.Effort.SETTING, change, "set ", key, " to ", shown));
            }
        }
        return FixPlan.of(Fix.Effort.SETTING, reason.keys(), "configure ", key, wanted ? " " : " not ", test.wanted());
    }
}
