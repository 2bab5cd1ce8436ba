/** What the diagnostics know of a context. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal;

import org.jspecify.annotations.NullMarked;
