package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;

/** Traces a condition whose rule is not known to the properties that its class file mentions. It is never run. */
record HandWrittenConditions(Wiring wiring) {

    private static final int MOST_KEYS = 3;
    private static final Pattern KEY =
            Pattern.compile("(?:\\$\\{)?([a-z][\\w-]*+(?:\\.[a-z][\\w-]*+)++|[A-Z\\d]++(?:_[A-Z\\d]++)++)(?:[:}].*+)?");

    Optional<FixPlan> fix(boolean wanted, OpaqueReason reason) {
        String name = Texts.shortName(reason.condition());
        boolean springs = wiring.application().ownerOf(reason.condition()) == Owner.SPRING;
        if (reason.answer() == OpaqueReason.Answer.NOT_ASKED) {
            return Optional.of(springs ? FixPlan.NOTHING : FixPlan.NOTHING.doubting(name));
        }
        if (reason.holds() == wanted) {
            return Optional.of(FixPlan.NOTHING);
        }
        List<String> keys = keysOf(reason);
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        List<Line> notes = new ArrayList<>();
        for (String key : reason.keys().isEmpty() ? keys : List.<String>of()) {
            notes.add(Line.of(
                    name,
                    " mentions ",
                    key,
                    ", which is ",
                    wiring.property(key).words().presence()));
        }
        List<Fix> found = keys.stream()
                .flatMap(key -> KeyHints.in(wiring).of(key).stream()
                        .filter(hint -> hint.evident() || wiring.property(key).isAbsent()))
                .filter(hint -> hint.isPropertyOverride())
                .toList();
        String give = "give " + String.join(" or ", keys) + " a value that ";
        FixPlan fix = found.isEmpty()
                ? FixPlan.of(
                        Fix.Effort.UNKNOWN, keys, give, reason.keys().isEmpty() ? name : "its expression", " accepts")
                : FixPlan.of(found.get(0)).doubting(reason.keys().isEmpty() ? name : "Its expression");
        return Optional.of(FixPlan.NOTHING.noting(notes).and(fix));
    }

    private List<String> keysOf(OpaqueReason reason) {
        if (!reason.keys().isEmpty()) {
            return reason.keys();
        }
        return wiring.classPath().hierarchy(reason.condition()).stream()
                .filter(type -> !type.startsWith("java.") && !type.equals(SpringBootCondition.class.getName()))
                .flatMap(type -> wiring.classPath().texts(type).stream())
                .map(KEY::matcher)
                .filter(Matcher::matches)
                .map(key -> key.group(1))
                .filter(key -> !wiring.classPath().isPresent(key))
                .distinct()
                .limit(MOST_KEYS)
                .toList();
    }
}
