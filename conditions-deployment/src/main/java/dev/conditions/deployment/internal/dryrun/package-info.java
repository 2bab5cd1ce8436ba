/** Imitates Spring's creation of beans, and creates none. */
@NullMarked
package dev.conditions.deployment.internal.dryrun;

import org.jspecify.annotations.NullMarked;
