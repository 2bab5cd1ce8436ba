/** Reads properties as binding would, with each value's origin. No part of the API. */
@NullMarked
package dev.conditions.internal.property;

import org.jspecify.annotations.NullMarked;
