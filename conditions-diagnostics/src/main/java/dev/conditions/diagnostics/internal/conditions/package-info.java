/** Gives Boot's conditions, and anyone's, a reason of the kind that this library's have. */
@NullMarked
package dev.conditions.diagnostics.internal.conditions;

import org.jspecify.annotations.NullMarked;
