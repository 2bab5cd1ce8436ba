/** All that depends on Spring's private parts. */
@NullMarked
package dev.conditions.deployment.internal.spring;

import org.jspecify.annotations.NullMarked;
