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
        return Starters.of(String.valueOf(need.typeName()), wiring).stream().map(row -> {
            String type = Texts.shortName(row.type());
            String words = row.module().isEmpty()
                    ? "Boot never defines a " + type
                    : "Boot 4 defines a " + type + " only in spring-boot-" + row.module()
                            + ", which is not on the class path";
            return Cause.unregistered(row.type(), words, row.fix());
        });
    }
}
