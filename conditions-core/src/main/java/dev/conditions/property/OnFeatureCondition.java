package dev.conditions.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.AotGuard;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.machine.HostName;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides {@link ConditionalOnFeature}. */
final class OnFeatureCondition extends AnnotationCondition {

    private static final PropertyName INSTANCE_ID = PropertyName.of("conditions.instance-id");
    private static final String ACCEPTED = Flags.WORDS + ", or a share of instances from 0% to 100%";

    OnFeatureCondition() {
        super(ConditionalOnFeature.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        boolean enabledByDefault = attributes.raw().getBoolean("enabledByDefault");
        ResolvedProperty defaultValue = attributes.value("defaultValue");
        if (enabledByDefault && !attributes.raw().getString("defaultValue").isEmpty()) {
            throw new InvalidConditionException("it has both enabledByDefault and defaultValue", "Remove one of them.");
        }
        if (defaultValue != null
                && defaultValue.placeholderKeys().isEmpty()
                && Flags.parse(defaultValue) == null
                && Rollout.parse(defaultValue.text()) == null) {
            throw defaultValue.words().invalid(ACCEPTED);
        }
        return new FeatureSpec(
                attributes.propertyName(), attributes.raw().getBoolean("enabled"), enabledByDefault, defaultValue);
    }

    /** A flag must be on, or off. */
    private record FeatureSpec(
            PropertyName name,
            boolean enabled,
            boolean enabledByDefault,
            @Nullable ResolvedProperty defaultValue) implements Spec {

        @Override
        public Reason evaluate(Facts facts) {
            ResolvedProperty value = facts.properties().value(name).or(defaultValue);
            if (value.isMissing()) {
                String so = enabledByDefault ? ", so on by default" : ", so off by default";
                return reason(
                        enabledByDefault,
                        value,
                        facts,
                        disclosure -> value.words().presence() + so);
            }
            Boolean on = Flags.parse(value);
            if (on != null) {
                return reason(on, value, facts, value.words()::describe);
            }
            Rollout rollout = Rollout.parse(value.text());
            if (rollout == null) {
                throw value.words().invalid(ACCEPTED);
            }
            return rollout.isPartial()
                    ? forThisInstance(rollout, value, facts)
                    : reason(rollout.percent() > 0, value, facts, value.words()::describe);
        }

        private Reason forThisInstance(Rollout rollout, ResolvedProperty value, Facts facts) {
            AotGuard.refuseToFreeze(
                    "the partial rollout of " + name + value.origin().inParentheses(), facts.properties());
            ResolvedProperty id = instanceId(value, facts);
            double position = Rollout.position(name.written(), id.text());
            boolean on = rollout.includes(position);
            Phrase state = disclosure -> value.words().describe(disclosure) + ", so " + (on ? "on" : "off")
                    + " for the instance " + id.words().describe(disclosure) + ", which is on from "
                    + ((int) position + 1) + "% upwards";
            return reason(on, value, facts, state);
        }

        private ResolvedProperty instanceId(ResolvedProperty value, Facts facts) {
            ResolvedProperty id = facts.properties().value(INSTANCE_ID);
            if (!id.isMissing()) {
                return id;
            }
            ResolvedProperty host = HostName.of(facts.properties());
            if (host.isMissing()) {
                throw new InvalidConditionException(
                        name + " is " + value.words().describe() + ", but " + INSTANCE_ID + " is "
                                + id.words().describe() + " and the host has no name",
                        "Set " + INSTANCE_ID + " to a text that is this instance's own, and survives a restart.");
            }
            return host;
        }

        private Reason reason(boolean on, ResolvedProperty value, Facts facts, Phrase state) {
            PropertyTest test = enabled ? PropertyTest.ON : PropertyTest.OFF;
            return new PropertyReason(facts.annotation(), on == enabled, name.toString(), test, List.of(value), state);
        }
    }
}
