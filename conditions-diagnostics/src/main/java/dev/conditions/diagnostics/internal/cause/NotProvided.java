package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.Starters;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.stream.Stream;

/** A type that no starter of the application gives a bean of. */
final class NotProvided implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return Stream.ofNullable(need.typeName())
                .flatMap(type -> Starters.of(type, wiring).stream())
                .map(row -> Cause.of(
                        Cause.Likelihood.UNREGISTERED,
                        row.type(),
                        row.module().isEmpty()
                                ? "Boot never defines a " + Texts.shortName(row.type())
                                : "Boot 4 defines a " + Texts.shortName(row.type()) + " only in spring-boot-"
                                        + row.module() + ", which is not on the class path",
                        row.fix()));
    }
}
