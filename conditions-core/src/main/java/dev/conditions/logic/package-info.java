/** OR and NOT over any conditions, in one annotation. */
@NullMarked
package dev.conditions.logic;

import org.jspecify.annotations.NullMarked;
