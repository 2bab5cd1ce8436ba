package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.springframework.aot.AotDetector;

/** The text that lists candidates with their reasons, follows each to its root, and collects the fixes. */
public final class Account {

    private static final int MOST_CANDIDATES = 50;

    /** Of a longer chain, the first and the last links are shown. */
    private static final int LONGEST_CHAIN = 20;

    private static final int DEEPEST_INDENT = 8;

    private static final List<String> NUMBERS =
            List.of("No", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine");

    private record Link(Candidate candidate, int depth) {}

    private final Explanations explanations;

    private final StringJoiner text = new StringJoiner(System.lineSeparator());

    private final Set<String> fixes = new LinkedHashSet<>();

    private final Set<Candidate> followed = new HashSet<>();

    private Account(Explanations explanations) {
        this.explanations = explanations;
    }

    /** For a bean that is wanted and not there; {@code wanted} is such as "of type Mailer". */
    public static Account ofMissing(Explanations explanations, String wanted, List<Candidate> candidates) {
        List<Candidate> skipped =
                candidates.stream().filter(candidate -> !candidate.registered()).toList();
        var account = new Account(explanations);
        if (!skipped.isEmpty()) {
            account.text.add("No " + (skipped.size() < candidates.size() ? "fitting " : "") + "bean " + wanted + ". "
                    + count(skipped, "candidate was", "candidates were") + " skipped:");
            account.list(skipped, false);
        }
        return account.withAotNote();
    }

    /** For several beans where one is wanted. */
    public static Account ofRivals(Explanations explanations, String wanted, List<Candidate> rivals) {
        var account = new Account(explanations);
        if (rivals.stream().anyMatch(Candidate::isConditional)) {
            account.text.add(count(rivals, "bean", "beans") + " " + wanted + " matched:");
            account.list(rivals, false);
            account.fixes.add(
                    "To keep one of them, change the configuration or their conditions so that only one matches.");
        }
        return account.withAotNote();
    }

    /** For whatever has this name or type. */
    public static Account of(Explanations explanations, String beanOrType) {
        List<Candidate> candidates = explanations.catalog().select(beanOrType);
        var account = new Account(explanations);
        if (candidates.isEmpty()) {
            account.text.add("No bean or candidate has the name or type " + Texts.quote(beanOrType) + "."
                    + suggestion(explanations.catalog(), beanOrType));
        } else {
            account.text.add(count(candidates, "candidate", "candidates") + " for " + Texts.escape(beanOrType) + ":");
            account.list(candidates, true);
        }
        return account.withAotNote();
    }

    private static String suggestion(Catalog catalog, String beanOrType) {
        String typed = Candidate.shortName(beanOrType);
        List<String> known = catalog.all().stream()
                .flatMap(candidate -> Stream.concat(
                        catalog.typeNames(candidate).stream()
                                .map(type ->
                                        type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1)),
                        Stream.of(candidate.name())))
                .distinct()
                .toList();
        return Spelling.nearest(typed, known)
                .filter(nearest -> Spelling.distance(Spelling.squash(typed), Spelling.squash(nearest)) <= 2)
                .map(nearest -> " Did you mean " + Texts.escape(nearest) + "?")
                .orElse("");
    }

    /** Empty if there is nothing to add to what Boot says. */
    public String text() {
        return text.toString();
    }

    /** A sentence a line; empty if no fix is known. */
    public String fixes() {
        return String.join(System.lineSeparator(), fixes);
    }

    @Override
    public String toString() {
        return fixes.isEmpty() ? text() : text() + System.lineSeparator() + fixes();
    }

    private void list(List<Candidate> candidates, boolean withFate) {
        List<Candidate> shown = candidates.stream()
                .sorted(Comparator.comparing((Candidate candidate) -> !candidate.registered())
                        .thenComparing(candidate -> Wiring.isFramework(candidate.source())))
                .limit(MOST_CANDIDATES)
                .toList();
        followed.addAll(shown);
        boolean wanting = shown.stream().noneMatch(Candidate::registered);
        for (Candidate candidate : shown) {
            add(new Link(candidate, 1), withFate, wanting);
            List<Link> chain = chain(candidate);
            int left = chain.size() - LONGEST_CHAIN;
            for (int i = 0; i < chain.size(); i++) {
                if (i < LONGEST_CHAIN / 2 || i >= LONGEST_CHAIN / 2 + left) {
                    add(chain.get(i), true, wanting);
                } else if (i == LONGEST_CHAIN / 2) {
                    line(chain.get(i).depth(), "and " + left + " more, down to:");
                }
            }
        }
        if (shown.size() < candidates.size()) {
            line(1, "and " + (candidates.size() - shown.size()) + " more; conditions.report.file lists them all");
        }
    }

    /** Depth first, without recursion: a chain may be thousands long. */
    private List<Link> chain(Candidate start) {
        List<Link> chain = new ArrayList<>();
        Deque<Link> pending = new ArrayDeque<>(List.of(new Link(start, 1)));
        while (!pending.isEmpty()) {
            Link link = pending.pop();
            chain.add(link);
            List<Candidate> blockers = explanations.blockers(link.candidate());
            for (int i = blockers.size() - 1; i >= 0; i--) {
                if (followed.add(blockers.get(i))) {
                    pending.push(new Link(blockers.get(i), link.depth() + 1));
                }
            }
        }
        return chain.subList(1, chain.size());
    }

    private void add(Link link, boolean withFate, boolean withFix) {
        Explanation explanation = explanations.of(link.candidate());
        String fate = !withFate ? "" : link.candidate().registered() ? " is registered" : " was skipped";
        line(link.depth(), link.candidate().label() + fate + ": " + explanation.reason());
        explanation.nearMisses().forEach(miss -> line(link.depth() + 1, "did you mean it here? " + miss));
        for (Finding finding : explanation.findings()) {
            line(link.depth() + 1, finding.cause());
            fixes.add(finding.fix());
        }
        if (withFix && explanation.fix() != null) {
            fixes.add(explanation.fix());
        }
    }

    /** After AOT processing nothing is left of the candidates but the record that the audit reads. */
    private Account withAotNote() {
        if (AotDetector.useGeneratedArtifacts()) {
            text.add(
                    "The conditions were decided by AOT processing; start without spring.aot.enabled to see their reasons.");
            for (Finding finding : explanations.findings()) {
                line(1, finding.element() + ": " + finding.cause());
                fixes.add(finding.fix());
            }
        }
        return this;
    }

    private void line(int depth, String line) {
        text.add("  ".repeat(Math.min(depth, DEEPEST_INDENT)) + line);
    }

    private static String count(List<Candidate> candidates, String one, String several) {
        int count = candidates.size();
        return (count < NUMBERS.size() ? NUMBERS.get(count) : String.valueOf(count)) + " "
                + (count == 1 ? one : several);
    }
}
