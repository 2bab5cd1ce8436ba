/** Conditions on configuration properties, read as {@code @ConfigurationProperties} would bind them. */
@NullMarked
package dev.conditions.property;

import org.jspecify.annotations.NullMarked;
