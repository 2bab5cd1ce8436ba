/** Asks conditions that are not this library's, and words their answers safely. No part of the API. */
@NullMarked
package dev.conditions.internal.foreign;

import org.jspecify.annotations.NullMarked;
