/** Conditions on the operating system, the processor, installed programs and versions. */
@NullMarked
package dev.conditions.system;

import org.jspecify.annotations.NullMarked;
