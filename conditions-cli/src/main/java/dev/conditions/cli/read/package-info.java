/** Reads a deployment as its platform would. It knows nothing of Spring. */
@NullMarked
package dev.conditions.cli.read;

import org.jspecify.annotations.NullMarked;
