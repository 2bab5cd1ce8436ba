/** Finds the conditions that decided wrongly. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal.audit;

import org.jspecify.annotations.NullMarked;
