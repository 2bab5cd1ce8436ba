/** What AOT processing leaves for the diagnostics. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal.aot;

import org.jspecify.annotations.NullMarked;
