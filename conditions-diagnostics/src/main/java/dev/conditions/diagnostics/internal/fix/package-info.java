/** What would bring a skipped candidate. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.fix;

import org.jspecify.annotations.NullMarked;
