/** Creates the beans without their servers, and goes on after a failure. */
@NullMarked
package dev.conditions.deployment.internal.rehearsal;

import org.jspecify.annotations.NullMarked;
