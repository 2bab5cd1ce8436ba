/** The Maven plugin, whose goal runs the command. */
@NullMarked
package dev.conditions.maven;

import org.jspecify.annotations.NullMarked;
