/** Turns explanations and findings into text, the page and JSON. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.render;

import org.jspecify.annotations.NullMarked;
