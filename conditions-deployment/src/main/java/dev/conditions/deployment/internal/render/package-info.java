/** Words a check's report. */
@NullMarked
package dev.conditions.deployment.internal.render;

import org.jspecify.annotations.NullMarked;
