package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.stream.Stream;

/** A bean whose class has the simple name of the wanted one, as after a wrong import. */
final class SameSimpleName implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        String wanted = need.typeName();
        if (wanted == null || need.hasCandidate(wiring)) {
            return Stream.empty();
        }
        String ending = "." + Texts.shortName(wanted);
        boolean own = wiring.isOwn(wanted);
        // That Spring has a Cache or a Validator too says nothing about the application's.
        return wiring.beans().all().stream()
                .filter(bean -> !own || bean.isOwn())
                .flatMap(bean -> wiring.types(bean).declared().stream()
                        .filter(type -> type.endsWith(ending))
                        .map(type -> Cause.unregistered(
                                type,
                                Texts.quote(bean.name()) + " is a " + type + ", another type of that name",
                                "If you meant that one, import " + type + ".")))
                .limit(1);
    }
}
