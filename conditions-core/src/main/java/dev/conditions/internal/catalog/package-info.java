/** Lists the beans that a context has or could have had, and says why. Conditions never call it. No part of the API. */
@NullMarked
package dev.conditions.internal.catalog;

import org.jspecify.annotations.NullMarked;
