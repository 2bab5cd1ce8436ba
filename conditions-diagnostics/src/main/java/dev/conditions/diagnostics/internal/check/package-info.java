/** The audit, with one check for each rule. */
@NullMarked
package dev.conditions.diagnostics.internal.check;

import org.jspecify.annotations.NullMarked;
