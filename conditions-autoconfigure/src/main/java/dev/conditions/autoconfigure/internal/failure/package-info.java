/** Explains a start that failed. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal.failure;

import org.jspecify.annotations.NullMarked;
