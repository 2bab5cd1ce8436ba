/** Checks the wiring of a context in which all beans are defined and none is created. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.check.dryrun;

import org.jspecify.annotations.NullMarked;
