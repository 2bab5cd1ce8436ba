/** What the command asks of the JVM that it launches. The command has these classes too, so they use only the JDK. */
@NullMarked
package dev.conditions.deployment.internal.request;

import org.jspecify.annotations.NullMarked;
