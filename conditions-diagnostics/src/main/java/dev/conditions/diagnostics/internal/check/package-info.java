/** What every check is, how checks are run, and what their findings share. */
@NullMarked
package dev.conditions.diagnostics.internal.check;

import org.jspecify.annotations.NullMarked;
