package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** A value that no candidate accepts, and that is evidently one which would change a verdict. */
public final class MisspeltValueRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Map<String, List<Candidate>> readers = new LinkedHashMap<>();
        Map<String, List<PropertyReason>> tests = new HashMap<>();
        for (Candidate candidate : wiring.configurable()) {
            wiring.recorded(candidate, PropertyReason.class).forEach(test -> {
                readers.computeIfAbsent(Spelling.squash(test.key()), key -> new ArrayList<>(1))
                        .add(candidate);
                tests.computeIfAbsent(Spelling.squash(test.key()), key -> new ArrayList<>(1))
                        .add(test);
            });
        }
        readers.forEach((key, candidates) -> check(wiring, Objects.requireNonNull(tests.get(key)), candidates)
                .ifPresent(findings::add));
    }

    private static Optional<Diagnostic> check(Wiring wiring, List<PropertyReason> tests, List<Candidate> candidates) {
        Set<String> chosen =
                tests.stream().flatMap(MisspeltValueRule::chosenTexts).collect(Collectors.toSet());
        for (PropertyReason test : tests) {
            for (ResolvedProperty value : test.values()) {
                ResolvedProperty meant = value.propertySource() == null || chosen.contains(value.untrimmed())
                        ? null
                        : Typos.meantAs(value, test.test()).orElse(null);
                if (meant == null) {
                    continue;
                }
                PropertyOverride correction = Typos.corrected(test, value, meant.text());
                if (candidates.stream()
                                .noneMatch(candidate -> Consequences.mayChangeVerdict(wiring, candidate, correction))
                        || isChoice(wiring, test, value, meant)) {
                    continue;
                }
                Consequences consequences = Consequences.of(wiring, candidates, correction);
                if (!consequences.isEmpty()) {
                    Phrase right = meant.words().shownBeside(value);
                    Phrase found = Phrase.of(
                            test.values().size() > 1 ? " has " : " is ", (Phrase) value.words()::describeUntrimmed);
                    boolean ascii = meant.text().chars().allMatch(letter -> letter < 128);
                    Fix fix = Fix.correction(
                            correction, "change it to ", right, ascii ? "" : ", in a YAML file or with \\u escapes");
                    Phrase cause = Phrase.of(value.name(), found, "; ", right, " was probably meant");
                    return Optional.of(consequences
                            .finding("misspelt-value", value.name(), cause, fix)
                            .at(value));
                }
            }
        }
        return Optional.empty();
    }

    /** The values that a test asks for, and that are there. */
    private static Stream<String> chosenTexts(PropertyReason test) {
        List<ResolvedProperty> accepted = test.test().accepted();
        boolean byRule = test.test().kind() == PropertyTest.Kind.VALUE
                && accepted.isEmpty()
                && test.test().refused().isEmpty();
        return test.values().stream()
                .filter(value ->
                        test.holds() && (byRule || accepted.stream().anyMatch(named -> value.is(named.text(), true))))
                .map(ResolvedProperty::untrimmed);
    }

    /** A candidate that Spring never asked may accept it, or the code may know it, as an enum's constant. */
    private static boolean isChoice(
            Wiring wiring, PropertyReason test, ResolvedProperty value, ResolvedProperty meant) {
        // To a properties class that takes a number or a text, 0 is no way of writing false.
        if (value.text().matches("\\d")
                && PropertyUsage.of(wiring).ofBeans().ends(test.key()).stream()
                        .map(place -> place.node().type())
                        .anyMatch(type ->
                                type != null && ClassUtils.resolvePrimitiveIfNecessary(type) != Boolean.class)) {
            return true;
        }
        String key = Spelling.squash(test.key());
        boolean otherWord = Typos.isMistyped(
                        value.text().toLowerCase(Locale.ROOT), meant.text().toLowerCase(Locale.ROOT))
                || Typos.isLongerOrShorter(value.text(), meant.text());
        return (otherWord && PropertyUsage.of(wiring).isInCode(value.text()))
                || wiring.candidates().all().stream()
                        .filter(candidate -> candidate.owner() != Owner.SPRING && candidate.hasConditions())
                        .flatMap(candidate -> wiring.reasons(candidate, PropertyReason.class))
                        .filter(other -> Spelling.squash(other.key()).equals(key))
                        .anyMatch(other -> chosenTexts(other).anyMatch(value.untrimmed()::equals)
                                || (otherWord
                                        && other.test().refused().stream()
                                                .anyMatch(named -> value.is(named.text(), true))));
    }
}
