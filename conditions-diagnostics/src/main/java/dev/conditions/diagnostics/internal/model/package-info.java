/** A context's candidates, their reasons and its configuration, with their indexes. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.model;

import org.jspecify.annotations.NullMarked;
