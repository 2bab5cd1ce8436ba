package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The candidates that compete for one type. */
record CandidateGroup(String type, List<Candidate> members) {

    /** The application's own choices come first. A group without a condition is left out. */
    static List<CandidateGroup> of(Wiring wiring) {
        List<Candidate> all = wiring.candidates().all();
        Set<String> injected =
                all.stream().flatMap(candidate -> wantedBy(candidate, wiring)).collect(Collectors.toSet());
        // A class that holds other candidates is shown in their reasons, unless it has a reason to be skipped.
        Set<Candidate> holders =
                all.stream().map(wiring::enclosing).filter(Objects::nonNull).collect(Collectors.toSet());
        Map<String, List<Candidate>> byType = all.stream()
                .filter(candidate -> !holders.contains(candidate) || isSkippedItself(candidate, wiring))
                .sorted(Comparator.comparing(Candidate::owner))
                .collect(Collectors.groupingBy(candidate -> contestedType(candidate, injected, wiring)));
        return byType.entrySet().stream()
                .map(entry -> new CandidateGroup(entry.getKey(), entry.getValue()))
                .filter(group ->
                        group.members.stream().anyMatch(each -> !each.registered() || wiring.isConditional(each)))
                .sorted(Comparator.comparing((CandidateGroup group) -> !group.isOwnChoice(wiring))
                        .thenComparing(group -> Texts.shortName(group.type))
                        .thenComparing(CandidateGroup::type))
                .toList();
    }

    /** Whether there is more to say than that a class around it was skipped. */
    static boolean isSkippedItself(Candidate candidate, Wiring wiring) {
        CandidateStatus status = wiring.status(candidate);
        return !candidate.registered()
                && (status.state() != CandidateStatus.State.ENCLOSED
                        || !status.refusals().isEmpty());
    }

    private static Stream<String> wantedBy(Candidate candidate, Wiring wiring) {
        Stream<String> injected = wiring.dependencies(candidate).stream()
                .flatMap(dependency -> Faults.orEmpty(dependency::beanClassName).stream());
        Stream<String> tested = wiring.reasons(candidate, BeanReason.class)
                .map(leaf -> leaf.query().subject());
        return Stream.concat(injected, tested).filter(type -> !type.startsWith("java.lang."));
    }

    /** The nearest type that is asked for and that another candidate has too; else the nearest that is asked for. */
    private static String contestedType(Candidate candidate, Set<String> injected, Wiring wiring) {
        Set<String> types = wiring.types(candidate).declared();
        List<String> asked = types.stream()
                .filter(type -> injected.contains(type) || wiring.isOwn(type))
                .toList();
        Predicate<String> contested = type -> wiring.candidates().ofType(type).size() > 1;
        Stream<String> others = types.stream().filter(type -> !type.equals(Object.class.getName()));
        return Stream.concat(asked.stream().filter(contested), Stream.concat(asked.stream(), others))
                .findFirst()
                .orElse(candidate.source());
    }

    private boolean isOwnChoice(Wiring wiring) {
        return members.stream().anyMatch(member -> member.isOwn() && wiring.isConditional(member));
    }

    boolean isApplications() {
        return members.get(0).isOwn();
    }

    /** The class that stands for the group's library. */
    String representative() {
        return members.stream()
                .min(Comparator.comparing(member -> !member.registered()))
                .orElseThrow()
                .className();
    }
}
