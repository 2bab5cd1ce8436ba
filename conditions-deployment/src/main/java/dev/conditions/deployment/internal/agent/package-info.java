/** A small Java agent, with which a check sees what the JDK is asked to do. */
@NullMarked
package dev.conditions.deployment.internal.agent;

import org.jspecify.annotations.NullMarked;
