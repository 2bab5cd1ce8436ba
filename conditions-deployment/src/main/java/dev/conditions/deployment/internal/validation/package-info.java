/** Finds the conditional annotations that are wrong or have no effect, whether or not a start reaches them. */
@NullMarked
package dev.conditions.deployment.internal.validation;

import org.jspecify.annotations.NullMarked;
