/** The diagnostics. Nothing here is public API. */
@NullMarked
package dev.conditions.diagnostics.internal;

import org.jspecify.annotations.NullMarked;
