package dev.conditions.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.AotGuard;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.machine.HostName;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;

/** A flag must be on, or off. */
record FeatureSpec(PropertyName name, boolean enabled, boolean enabledByDefault) implements Spec {

    private static final PropertyName INSTANCE_ID = PropertyName.of("conditions.instance-id");

    static FeatureSpec of(Attributes attributes) {
        return new FeatureSpec(
                attributes.propertyName(),
                attributes.raw().getBoolean("enabled"),
                attributes.raw().getBoolean("enabledByDefault"));
    }

    @Override
    public Verdict evaluate(Facts facts) {
        Value value = facts.properties().value(name);
        if (value.isMissing()) {
            return verdict(enabledByDefault, value, enabledByDefault ? ", so on by default" : ", so off by default");
        }
        Boolean on = Flags.parse(value);
        if (on != null) {
            return verdict(on, value, "");
        }
        Rollout rollout = Rollout.parse(value.text());
        if (rollout == null) {
            throw value.invalid(Flags.WORDS + ", or a share of instances from 0% to 100%");
        }
        return rollout.isPartial() ? forThisInstance(rollout, value, facts) : verdict(rollout.percent() > 0, value, "");
    }

    private Verdict forThisInstance(Rollout rollout, Value value, Facts facts) {
        AotGuard.refuseToFreeze("the partial rollout of " + name + value.origin(), facts.properties());
        Value id = instanceId(value, facts);
        double position = Rollout.position(name.toString(), id.text());
        boolean on = rollout.includes(position);
        return verdict(
                on,
                value,
                ", so " + (on ? "on" : "off") + " for the instance " + id.describe() + ", which is on from "
                        + ((int) position + 1) + "% upwards");
    }

    private Value instanceId(Value value, Facts facts) {
        Value id = facts.properties().value(INSTANCE_ID);
        if (!id.isMissing()) {
            return id;
        }
        Value host = HostName.of(facts.properties(), facts.state());
        if (host.isMissing()) {
            throw new InvalidConditionException(
                    name + " is " + value.describe() + ", but " + INSTANCE_ID + " is " + id.describe()
                            + " and the host has no name",
                    "Set " + INSTANCE_ID + " to a text that is this instance's own, and survives a restart.");
        }
        return host;
    }

    private Verdict verdict(boolean on, Value value, String consequence) {
        return Verdict.on(name, on == enabled, enabled ? "to be on" : "to be off", value.describe() + consequence);
    }
}
