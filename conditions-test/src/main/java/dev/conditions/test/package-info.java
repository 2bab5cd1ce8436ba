/** Assertions on which beans were chosen and why, for Boot's context runners. */
@NullMarked
package dev.conditions.test;

import org.jspecify.annotations.NullMarked;
