/** All that depends on Spring's private parts. */
@NullMarked
package dev.conditions.diagnostics.internal.spring;

import org.jspecify.annotations.NullMarked;
