/** The auto-configurations of the diagnostics, and the {@code wiring} endpoint. */
@NullMarked
package dev.conditions.autoconfigure;

import org.jspecify.annotations.NullMarked;
