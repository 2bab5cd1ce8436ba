package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.ConditionClasses;
import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.env.PropertySource;

/** Traces a condition whose rule is not known to the properties that its class file mentions. It is never run. */
record HandWrittenConditions(Wiring wiring) {

    Optional<FixPlan> fix(boolean wanted, OpaqueReason reason) {
        String name = Texts.shortName(reason.condition());
        boolean springs = wiring.application().ownerOf(reason.condition()) == Owner.SPRING;
        if (reason.answer() == OpaqueReason.Answer.NOT_ASKED) {
            return Optional.of(springs ? FixPlan.NOTHING : FixPlan.NOTHING.doubting(name));
        }
        if (reason.holds() == wanted) {
            return Optional.of(FixPlan.NOTHING);
        }
        List<String> keys =
                reason.keys().isEmpty() ? ConditionClasses.keysIn(reason.condition(), wiring) : reason.keys();
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        List<Line> notes = new ArrayList<>();
        for (String key : reason.keys().isEmpty() ? keys : List.<String>of()) {
            notes.add(Line.of(name + " mentions " + key + ", which is "
                    + wiring.property(key).words().presence()));
        }
        List<Fix> found = keys.stream()
                .flatMap(key -> KeyHints.in(wiring).of(key).stream()
                        .filter(hint -> hint.evident() || wiring.property(key).isAbsent()))
                .filter(hint -> hint.isPropertyOverride())
                .toList();
        List<PropertySource<?>> lateSources = wiring.startup().lateSources();
        Optional<String> late = keys.stream()
                .filter(key -> lateSources.contains(wiring.property(key).propertySource()))
                .findFirst();
        if (late.isPresent()) {
            String words =
                    "move " + late.get() + " to application.properties, or to a file that spring.config.import names";
            return Optional.of(FixPlan.of(Fix.Effort.UNKNOWN, keys, words).noting(notes));
        }
        String give = "give " + String.join(" or ", keys) + " a value that ";
        FixPlan fix = found.isEmpty()
                ? FixPlan.of(
                        Fix.Effort.UNKNOWN, keys, give, reason.keys().isEmpty() ? name : "its expression", " accepts")
                : FixPlan.of(found.get(0)).doubting(reason.keys().isEmpty() ? name : "Its expression");
        return Optional.of(FixPlan.NOTHING.noting(notes).and(fix));
    }
}
