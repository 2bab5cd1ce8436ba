/** The command and its options. */
@NullMarked
package dev.conditions.cli;

import org.jspecify.annotations.NullMarked;
