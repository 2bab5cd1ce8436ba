/** The way from an annotation to a verdict, which all conditions share. No part of the API. */
@NullMarked
package dev.conditions.internal.condition;

import org.jspecify.annotations.NullMarked;
