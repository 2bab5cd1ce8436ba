/** Measures the library against its competitors, in alternating runs. */
@NullMarked
package dev.conditions.benchmarks;

import org.jspecify.annotations.NullMarked;
