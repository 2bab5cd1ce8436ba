package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.fix.Starters;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateIndex;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;
import org.springframework.util.StringUtils;

/** What {@code conditions.explain} says of a name or a type. */
public final class CandidatesText {

    static final String FROZEN =
            "The conditions were decided by AOT processing; start without spring.aot.enabled to see their reasons.";

    private static final int MOST_CANDIDATES = 50;
    private static final List<String> NUMBERS = Texts.words("No One Two Three Four Five Six Seven Eight Nine");

    private CandidatesText() {}

    public static String of(String beanOrType, Wiring wiring, List<Diagnostic> findings) {
        List<Candidate> candidates = wiring.candidates().select(beanOrType).stream()
                .sorted(Comparator.comparing((Candidate candidate) -> !candidate.registered())
                        .thenComparing(Candidate::owner))
                .toList();
        boolean wanting = candidates.stream().noneMatch(Candidate::registered);
        var paragraphs = new Paragraphs(wiring, Disclosure.BY_RULE);
        List<String> rows = new ArrayList<>();
        List<Fix> fixes = new ArrayList<>();
        rows.add(
                candidates.isEmpty()
                        ? "No bean or candidate has the name or type " + Texts.quote(beanOrType) + "."
                                + suggestion(wiring, beanOrType)
                        : count(candidates.size()) + " for " + Texts.escape(beanOrType) + ":");
        for (Candidate candidate : candidates.subList(0, Math.min(MOST_CANDIDATES, candidates.size()))) {

            rows.add("  " + candidate.label() + (candidate.registered() ? " is registered: " : " was skipped: ")
                    + Verdicts.inOneSentence(candidate, wiring).text());
            wiring.reasons(candidate, ProfileReason.class)
                    .flatMap(profile -> RefusalText.overridden(profile, wiring))
                    .limit(1)
                    .forEach(lower -> rows.add("    The active profiles" + RefusalText.originOfProfiles(wiring)
                            + " override " + lower.words().describe() + "."));
            rows.addAll(
                    candidate.registered()
                            ? paragraphs.of(new Causes(wiring).of(candidate).cause(), 2)
                            : paragraphs.of(new SkipTrace(wiring).behind(candidate), 1));
            findings.stream()
                    .filter(finding -> finding.bearsOn(candidate.source()) && FindingText.addsToCauses(finding))
                    .forEach(finding -> {
                        rows.add("    " + FindingText.cause(finding, " ", Disclosure.BY_RULE));
                        fixes.addAll(finding.fixes());
                    });
        }
        if (candidates.size() > MOST_CANDIDATES) {
            rows.add("  and " + (candidates.size() - MOST_CANDIDATES) + " more; conditions.report.file lists them all");
        }
        if (wanting) {
            Need need = needFor(wiring, beanOrType, candidates);
            rows.addAll(paragraphs.of(new Causes(wiring).beyondCandidates(need), 1));
            fixes.addAll(new Causes(wiring).ofMissing(need).fixes());
        }
        if (AotDetector.useGeneratedArtifacts()) {
            rows.add(FROZEN);
            findings.forEach(finding -> rows.add(FindingText.of(finding)));
        }
        rows.addAll(Paragraphs.sentences(fixes, Disclosure.BY_RULE).stream()
                .limit(MOST_CANDIDATES)
                .toList());
        return Paragraphs.wrapAll(rows.stream());
    }

    /** What somebody means by a bean's name, or a type's simple or full name, that selects these candidates. */
    private static Need needFor(Wiring wiring, String beanOrType, List<Candidate> selected) {
        Stream<String> types = selected.isEmpty()
                ? Stream.concat(
                        Starters.TABLE.stream().map(Starters.Row::type),
                        wiring.classPath().search().classesAround(beanOrType).stream())
                : selected.stream().flatMap(candidate -> wiring.types(candidate).all().stream());
        return types.filter(type -> CandidateIndex.isNamed(type, beanOrType))
                .findFirst()
                .map(Need::ofType)
                .orElseGet(() -> Need.named(
                        selected.isEmpty() ? beanOrType : selected.get(0).name()));
    }

    private static String suggestion(Wiring wiring, String beanOrType) {
        String typed = Spelling.squash(Texts.shortName(beanOrType));
        Set<String> known = new LinkedHashSet<>();
        for (Candidate candidate : wiring.candidates().all()) {
            wiring.types(candidate).all().forEach(type -> known.add(StringUtils.unqualify(type.replace('$', '.'))));
            known.add(candidate.name());
        }
        known.removeIf(name -> Math.abs(name.length() - typed.length()) > 2);
        return Spelling.nearest(typed, known)
                .filter(name -> Spelling.distance(typed, Spelling.squash(name)) <= 2)
                .map(nearest -> " Did you mean " + Texts.escape(nearest) + "?")
                .orElse("");
    }

    private static String count(int count) {
        return (count < NUMBERS.size() ? NUMBERS.get(count) : String.valueOf(count))
                + (count == 1 ? " candidate" : " candidates");
    }
}
