/** Spring's and Boot's own conditions, read from their annotations. No part of the API. */
@NullMarked
package dev.conditions.internal.spring;

import org.jspecify.annotations.NullMarked;
