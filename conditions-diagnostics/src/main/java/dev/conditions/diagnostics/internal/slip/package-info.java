/** Slips of the pen: the signs that somebody meant to configure something, and it did not arrive. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.slip;

import org.jspecify.annotations.NullMarked;
