/** Reads SpEL that only tests properties into reasons, with this library's meaning or with Boot's. No part of the API. */
@NullMarked
package dev.conditions.internal.expression;

import org.jspecify.annotations.NullMarked;
