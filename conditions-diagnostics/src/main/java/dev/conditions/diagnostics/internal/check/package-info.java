/** The checks of a context: the rules of the audit, and those of a dry run. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.check;

import org.jspecify.annotations.NullMarked;
