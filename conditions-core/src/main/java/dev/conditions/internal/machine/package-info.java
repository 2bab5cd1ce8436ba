/** Facts about this machine that several subjects need. No part of the API. */
@NullMarked
package dev.conditions.internal.machine;

import org.jspecify.annotations.NullMarked;
