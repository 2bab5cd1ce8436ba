package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.keys.ConditionClasses;
import dev.conditions.diagnostics.internal.keys.NearMiss;
import dev.conditions.diagnostics.internal.keys.NearMisses;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.ServiceLinks;
import dev.conditions.diagnostics.internal.keys.Typos;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A key that nothing reads, and that would change a verdict if it were the key that it almost is. */
public final class MisspeltKeyRule implements Check {

    private static final String ID = "misspelt-key";
    private static final int SHORTEST_VARIABLE = 6;

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        Map<String, List<Candidate>> readers = keys.readers().conditions();
        var misses = new NearMisses(readers.keySet(), wiring);
        Set<String> read = readers.keySet().stream()
                .map(key -> key.replace("-", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> reported = new HashSet<>();
        readers.forEach((key, candidates) -> {
            for (NearMiss miss : misses.of(key)) {
                if (isLikelyTypo(miss)
                        && !read.contains(miss.key().replace("-", "").toLowerCase(Locale.ROOT))
                        && candidates.stream()
                                .anyMatch(candidate ->
                                        Consequences.mayChangeVerdict(wiring, candidate, miss.correction()))
                        && (!keys.isRead(miss.setting()) || differsInSeparators(miss))) {
                    Consequences consequences = Consequences.of(wiring, candidates, miss.correction());
                    if (!consequences.isEmpty() && reported.add(miss.key())) {
                        boolean both = keys.isRead(miss.setting());
                        Phrase cause = both ? Phrase.of(miss.youSet(), ", but the condition reads ", key) : cause(miss);
                        Fix fix = both ? Fix.correction(miss.correction(), "set ", key, " too") : miss.rename();
                        findings.add(
                                consequences.finding(ID, miss.key(), cause, fix).at(miss.value()));
                    }
                }
            }
        });
        if (keys.hasSettingsOfItsOwn() && !keys.leftOver().isEmpty()) {
            checkHandWritten(wiring, reported, findings);
        }
    }

    /** Nobody knows whether such a condition would change its verdict, so the key must be misspelt, and not only moved. */
    private static void checkHandWritten(Wiring wiring, Set<String> reported, List<Diagnostic> findings) {
        ConditionClasses conditions = ConditionClasses.of(wiring);
        for (NearMiss miss :
                conditions.keys().isEmpty() ? List.<NearMiss>of() : new NearMisses(conditions.keys(), wiring).all()) {
            if (miss.kind() == NearMiss.Kind.MISSPELT
                    && isLikelyTypo(miss)
                    && !PropertyUsage.of(wiring).isRead(miss.setting())
                    && reported.add(miss.key())) {
                conditions.usersOf(miss.meant()).stream()
                        .limit(1)
                        .forEach(user -> findings.add(Diagnostic.finding(ID, user.source(), cause(miss))
                                .fix(miss.rename())
                                .at(miss.value())
                                .relatedTo(miss.key())));
            }
        }
    }

    /** A properties class binds {@code a.b-c}, while a condition asks for {@code a.b.c}. */
    private static boolean differsInSeparators(NearMiss miss) {
        return !miss.setting().isVariable() && Spelling.squash(miss.key()).equals(Spelling.squash(miss.meant()));
    }

    static Phrase cause(NearMiss miss) {
        return Phrase.of(miss.youSet(), ", which nothing reads; ", miss.meant(), " was probably meant");
    }

    /** A machine has hundreds of variables that are not meant for the application, so they must come closer. */
    static boolean isLikelyTypo(NearMiss miss) {
        if (miss.kind() == NearMiss.Kind.FLAG_LEVEL) {
            return true;
        }
        if (miss.kind() == NearMiss.Kind.MISSPELT && Typos.partInWords(miss.key(), miss.meant())) {
            return false;
        }
        if (!miss.setting().isVariable()) {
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
                        || Typos.hasSameLetters(typed, meant);
    }

    /** One wrong parent is a typo, and so is a whole key that is indented too far. Two others make another key. */
    private static boolean hasParentsOfItsOwn(NearMiss miss) {
        String meant = Spelling.squash(miss.meant());
        Stream<String> foreign =
                Stream.of(miss.key().split("\\.", -1)).filter(segment -> !meant.contains(Spelling.squash(segment)));
        return !Spelling.squash(miss.key()).endsWith(meant) && foreign.count() > 1;
    }
}
