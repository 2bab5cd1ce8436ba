/** A context's properties, profiles and configuration files. */
@NullMarked
package dev.conditions.diagnostics.internal.settings;

import org.jspecify.annotations.NullMarked;
