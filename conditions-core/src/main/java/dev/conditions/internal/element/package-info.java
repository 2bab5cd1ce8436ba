/** Stand-ins that show Spring and Boot a chosen part of an element or a bean factory. No part of the API. */
@NullMarked
package dev.conditions.internal.element;

import org.jspecify.annotations.NullMarked;
