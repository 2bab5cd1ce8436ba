/** Why a bean is missing: one class for each cause. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.cause;

import org.jspecify.annotations.NullMarked;
