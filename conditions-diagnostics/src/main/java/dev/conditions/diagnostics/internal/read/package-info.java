/** Builds the model from a bean factory and class files. All that hangs on Spring's version is here. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.read;

import org.jspecify.annotations.NullMarked;
