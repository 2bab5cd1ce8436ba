/** Puts users' text into reasons: quoted, shortened and without secrets. No part of the API. */
@NullMarked
package dev.conditions.internal.text;

import org.jspecify.annotations.NullMarked;
