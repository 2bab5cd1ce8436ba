/** Says why each candidate is a bean or not. No part of the API. */
@NullMarked
package dev.conditions.autoconfigure.internal.explain;

import org.jspecify.annotations.NullMarked;
