package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import java.util.List;

/** Looks for one kind of fault. It creates no bean and opens no connection. */
interface Check {

    List<Finding> run(Wiring wiring);
}
