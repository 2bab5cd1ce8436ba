/** A context's beans and skipped candidates, and what their conditions said. */
@NullMarked
package dev.conditions.diagnostics.internal.wiring;

import org.jspecify.annotations.NullMarked;
