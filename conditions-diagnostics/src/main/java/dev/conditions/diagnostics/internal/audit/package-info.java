/** The rules of the audit, in the order in which they run. */
@NullMarked
package dev.conditions.diagnostics.internal.audit;

import org.jspecify.annotations.NullMarked;
