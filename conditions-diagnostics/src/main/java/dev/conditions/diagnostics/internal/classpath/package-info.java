/** Reads the class path without loading its classes, and tells whose code a class is. */
@NullMarked
package dev.conditions.diagnostics.internal.classpath;

import org.jspecify.annotations.NullMarked;
