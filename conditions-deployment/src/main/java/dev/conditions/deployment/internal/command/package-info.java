/** What runs in the application's JVM under the command alone: its entry, and its rules on the deployment. */
@NullMarked
package dev.conditions.deployment.internal.command;

import org.jspecify.annotations.NullMarked;
