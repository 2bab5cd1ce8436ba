package dev.conditions.network;

import dev.conditions.Match;
import dev.conditions.internal.condition.AotGuard;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.text.Texts;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What one {@link ConditionalOnReachable} asks for. */
record ReachableSpec(List<Destination> targets, Match match, Duration timeout) implements Spec {

    @Override
    public Verdict evaluate(Facts facts) {
        AotGuard.refuseToFreeze("whether a service is reachable", facts.properties());
        List<Endpoint> endpoints =
                targets.stream().flatMap(target -> target.endpoints().stream()).toList();
        Map<Endpoint, ProbeResult> answers = facts.state()
                .get(Probes.class, () -> new Probes(new SocketDialer()))
                .ask(endpoints, timeout, this::isMetBy);
        boolean met = isMetBy(answers);
        String wanted = "a connection to "
                + Texts.oneOrList(match == Match.ALL ? "all of" : "one of", targets, Destination::shown);
        String found = targets.stream()
                .filter(target -> target.isReached(answers) == met)
                .map(target -> target.describe(answers))
                .collect(Collectors.joining(", and "));
        return Verdict.of(met, wanted, found).with(leads());
    }

    private boolean isMetBy(Map<Endpoint, ProbeResult> answers) {
        Predicate<Destination> reached = target -> target.isReached(answers);
        return match == Match.ALL
                ? targets.stream().allMatch(reached)
                : targets.stream().anyMatch(reached);
    }

    private Leads leads() {
        List<String> keys = targets.stream()
                .flatMap(target -> target.value().placeholderKeys().stream())
                .distinct()
                .toList();
        List<String> toSet = targets.stream()
                .filter(target -> target.endpoints().isEmpty())
                .flatMap(target -> target.value().placeholderKeys().stream())
                .distinct()
                .toList();
        return Leads.properties(
                keys,
                toSet.isEmpty()
                        ? "start the service, or correct its address"
                        : "give the service's address in " + Texts.escape(String.join(" and ", toSet)));
    }
}
