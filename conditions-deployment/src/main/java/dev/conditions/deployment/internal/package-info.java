/** Checks a deployment in place of starting it. Nothing here is public API. */
@NullMarked
package dev.conditions.deployment.internal;

import org.jspecify.annotations.NullMarked;
