/** Keeps hidden values out of other people's words. */
@NullMarked
package dev.conditions.diagnostics.internal.secrets;

import org.jspecify.annotations.NullMarked;
