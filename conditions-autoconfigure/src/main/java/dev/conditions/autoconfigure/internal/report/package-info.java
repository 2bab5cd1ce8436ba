/** Writes the HTML report. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal.report;

import org.jspecify.annotations.NullMarked;
