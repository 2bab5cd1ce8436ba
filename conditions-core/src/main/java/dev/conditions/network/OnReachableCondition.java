package dev.conditions.network;

import dev.conditions.Match;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.AotGuard;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;

/** Decides {@link ConditionalOnReachable}. */
final class OnReachableCondition extends AnnotationCondition {

    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(1);
    private static final Duration LONGEST_TIMEOUT = Duration.ofHours(1);

    OnReachableCondition() {
        super(ConditionalOnReachable.class, Evidence.NETWORK);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<Destination> targets = new ArrayList<>();
        for (String text : attributes.required("value", List.of(attributes.raw().getStringArray("value")))) {
            targets.add(Destination.of(attributes.resolveLeniently("value", text)));
        }
        return new ReachableSpec(
                targets, attributes.raw().getEnum("match", Match.class), timeout(attributes.value("timeout")));
    }

    private static Duration timeout(@Nullable ResolvedProperty value) {
        if (value == null) {
            return DEFAULT_TIMEOUT;
        }
        String accepted = "a duration from 1ms to 1h, such as 500ms or 2s";
        Duration timeout;
        try {
            timeout = DurationStyle.detectAndParse(value.text());
        } catch (IllegalArgumentException unreadable) {
            throw value.words().invalid(accepted);
        }
        if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(LONGEST_TIMEOUT) > 0) {
            throw value.words().invalid(accepted);
        }
        return timeout;
    }

    /** What one {@link ConditionalOnReachable} asks for. */
    private record ReachableSpec(List<Destination> targets, Match match, Duration timeout) implements Spec {

        @Override
        public Reason evaluate(Facts facts) {
            AotGuard.refuseToFreeze("whether a service is reachable", facts.properties());
            List<Endpoint> endpoints = targets.stream()
                    .flatMap(target -> target.endpoints().stream())
                    .toList();
            Map<Endpoint, ProbeResult> answers = facts.state()
                    .get(Probes.class, () -> new Probes(new Dialer()))
                    .ask(endpoints, timeout, this::isMetBy);
            boolean met = isMetBy(answers);
            Phrase wanted = disclosure -> "a connection to "
                    + Texts.oneOrList(
                            match == Match.ALL ? "all of" : "one of", targets, target -> target.shown(disclosure));
            Phrase found = disclosure -> targets.stream()
                    .filter(target -> target.isReached(answers) == met)
                    .map(target -> target.describe(answers, disclosure))
                    .collect(Collectors.joining(", and "));
            return new Observation(facts.annotation(), met, wanted, found, keysOf(targets.stream()), fix());
        }

        private boolean isMetBy(Map<Endpoint, ProbeResult> answers) {
            Predicate<Destination> reached = target -> target.isReached(answers);
            return match == Match.ALL
                    ? targets.stream().allMatch(reached)
                    : targets.stream().anyMatch(reached);
        }

        private Phrase fix() {
            List<String> toSet =
                    keysOf(targets.stream().filter(target -> target.endpoints().isEmpty()));
            return Phrase.of(
                    toSet.isEmpty()
                            ? "start the service, or correct its address"
                            : "give the service's address in " + Texts.escape(String.join(" and ", toSet)));
        }

        private static List<String> keysOf(Stream<Destination> some) {
            return some.flatMap(target -> target.value().placeholderKeys().stream())
                    .distinct()
                    .toList();
        }
    }
}
