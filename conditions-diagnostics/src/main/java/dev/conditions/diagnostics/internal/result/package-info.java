/** What the diagnostics have found, as data. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.result;

import org.jspecify.annotations.NullMarked;
