package dev.conditions.network;

import dev.conditions.Match;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.ResolvedProperty;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
}
