/** The rehearsal: it creates the beans where there is no network, and goes on after a failure. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.run.rehearsal;

import org.jspecify.annotations.NullMarked;
