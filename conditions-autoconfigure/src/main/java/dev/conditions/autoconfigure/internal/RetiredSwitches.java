package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;

/** An application cannot check itself. A pipeline that still asks for that must not start it with production's settings. */
final class RetiredSwitches {

    private RetiredSwitches() {}

    static void refuse(PropertyReader properties) {
        refuse(properties.own(PropertyName.of("conditions.dry-run")), " --dry-run");
        refuse(properties.own(PropertyName.of("conditions.rehearsal")), "");
    }

    private static void refuse(ResolvedProperty flag, String option) {
        if (!flag.isAbsent() && !Boolean.FALSE.equals(Flags.parse(flag))) {
            throw new InvalidConditionException(
                    flag.name() + " is set" + flag.origin().inParentheses()
                            + ", but an application cannot check itself. Nothing was started",
                    "Run java -jar conditions.jar check APP.jar" + option + " instead, and remove that setting.");
        }
    }
}
