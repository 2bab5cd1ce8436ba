/** What the properties classes of a context bind. No part of the API. */
@NullMarked
package dev.conditions.internal.binding;

import org.jspecify.annotations.NullMarked;
