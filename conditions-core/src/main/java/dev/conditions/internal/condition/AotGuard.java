package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import org.springframework.context.aot.AbstractAotProcessor;

/** Keeps an answer that only holds for the build machine out of an application that is processed ahead of time. */
public final class AotGuard {

    private static final PropertyName PROCESSING = PropertyName.exact(AbstractAotProcessor.AOT_PROCESSING);
    private static final PropertyName ALLOW_FROZEN = PropertyName.of("conditions.aot.allow-frozen");

    private AotGuard() {}

    /** Throws during AOT processing, unless that is allowed; {@code answer} is such as "whether a port is free". */
    public static void refuseToFreeze(String answer, PropertyReader properties) {
        if (!Boolean.parseBoolean(properties.systemValue(PROCESSING).text())) {
            return;
        }
        ResolvedProperty allowed = properties.value(ALLOW_FROZEN);
        if (allowed.isMissing() || !Flags.require(allowed)) {
            throw new InvalidConditionException(
                    "AOT processing would keep the build machine's answer to " + answer,
                    "Decide this inside a bean, at run time, or accept that answer with " + ALLOW_FROZEN + "=true.");
        }
    }
}
