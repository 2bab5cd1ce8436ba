/** The rules on settings and profiles that do not arrive. */
@NullMarked
package dev.conditions.diagnostics.internal.audit.setting;

import org.jspecify.annotations.NullMarked;
