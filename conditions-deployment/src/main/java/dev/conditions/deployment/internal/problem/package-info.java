/** What the dry run and the rehearsal share. */
@NullMarked
package dev.conditions.deployment.internal.problem;

import org.jspecify.annotations.NullMarked;
