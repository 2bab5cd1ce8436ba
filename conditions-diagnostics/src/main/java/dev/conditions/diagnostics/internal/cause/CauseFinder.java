package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.stream.Stream;

/** Looks for one cause of a missing bean. */
interface CauseFinder {

    Stream<Cause> find(Need need, Wiring wiring);
}
