/** Who reads a key or a profile, what was meant by one that nothing reads, and how a key is spelt as a variable. */
@NullMarked
package dev.conditions.diagnostics.internal.keys;

import org.jspecify.annotations.NullMarked;
