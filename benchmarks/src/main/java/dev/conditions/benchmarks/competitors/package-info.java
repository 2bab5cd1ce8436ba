/** What an application would write by hand. */
@NullMarked
package dev.conditions.benchmarks.competitors;

import org.jspecify.annotations.NullMarked;
