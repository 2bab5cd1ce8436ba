/** The wiring as a file, and how another wiring differs from it. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.snapshot;

import org.jspecify.annotations.NullMarked;
