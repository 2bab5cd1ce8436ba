/** The beans of the diagnostics. Inject one to use it, or define one to replace it. */
@NullMarked
package dev.conditions.autoconfigure.diagnostics;

import org.jspecify.annotations.NullMarked;
