/** Lays a deployment out in a scratch folder, and runs the application in a sealed process. */
@NullMarked
package dev.conditions.cli.process;

import org.jspecify.annotations.NullMarked;
