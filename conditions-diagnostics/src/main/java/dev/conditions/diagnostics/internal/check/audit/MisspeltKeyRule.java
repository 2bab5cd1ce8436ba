package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.NearMiss;
import dev.conditions.diagnostics.internal.model.ServiceLinks;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.slip.KeyClues;
import dev.conditions.diagnostics.internal.slip.Slips;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A key that nothing reads, and that would change a verdict if it were the key that it almost is. */
final class MisspeltKeyRule implements Check {

    private static final int SHORTEST_VARIABLE = 6;

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Map<String, List<Candidate>> readers = Consequences.readers(wiring);
        Set<String> read = readers.keySet().stream()
                .map(key -> key.replace("-", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> reported = new HashSet<>();
        readers.forEach((key, candidates) -> {
            for (NearMiss miss : wiring.configuration().nearMisses(key)) {
                if (isLikelySlip(miss)
                        && !read.contains(miss.key().replace("-", "").toLowerCase(Locale.ROOT))
                        && candidates.stream()
                                .anyMatch(candidate -> Consequences.maySway(wiring, candidate, miss.correction()))
                        && !wiring.knownKeys().isRead(miss)) {
                    Consequences consequences = Consequences.of(wiring, candidates, miss.correction());
                    if (!consequences.isEmpty() && reported.add(miss.key())) {
                        findings.add(consequences
                                .finding("misspelt-key", miss.key(), cause(miss), KeyClues.rename(miss))
                                .at(miss.value()));
                    }
                }
            }
        });
    }

    static Phrase cause(NearMiss miss) {
        return Phrase.of(
                KeyClues.youSet(miss), ", which nothing reads; ", Texts.escape(miss.meant()), " was probably meant");
    }

    /** A machine has hundreds of variables that are not meant for the application, so they must come closer. */
    static boolean isLikelySlip(NearMiss miss) {
        if (miss.kind() == NearMiss.Kind.MISSPELT && Slips.partInWords(miss.key(), miss.meant())) {
            return false;
        }
        if (!miss.isVariable()) {
            return miss.kind() == NearMiss.Kind.MISSPELT
                    || (miss.kind() != NearMiss.Kind.SAME_ENDING
                            && miss.key().contains(".")
                            && !hasParentsOfItsOwn(miss));
        }
        if (ServiceLinks.isAddress(miss.value().text())) {
            return false;
        }
        String typed = Spelling.squash(miss.key());
        String meant = Spelling.squash(miss.meant());
        return miss.kind() == NearMiss.Kind.MISSPELT
                ? miss.isWhole() && typed.length() >= SHORTEST_VARIABLE
                : typed.equals("spring" + meant)
                        || typed.equals("app" + meant)
                        || meant.equals("spring" + typed)
                        || Spelling.hasSameLetters(typed, meant);
    }

    /** One wrong parent is a slip, and so is a whole key that is indented too far. Two others make another key. */
    private static boolean hasParentsOfItsOwn(NearMiss miss) {
        String meant = Spelling.squash(miss.meant());
        return !Spelling.squash(miss.key()).endsWith(meant)
                && Stream.of(miss.key().split("\\.", -1))
                                .filter(segment -> !meant.contains(Spelling.squash(segment)))
                                .count()
                        > 1;
    }
}
