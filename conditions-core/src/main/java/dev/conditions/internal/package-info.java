/** What the conditions and the diagnostics share. Nothing in or below this package is API: it may change in any release. */
@NullMarked
package dev.conditions.internal;

import org.jspecify.annotations.NullMarked;
