/** What the annotations of all subjects share. */
@NullMarked
package dev.conditions;

import org.jspecify.annotations.NullMarked;
