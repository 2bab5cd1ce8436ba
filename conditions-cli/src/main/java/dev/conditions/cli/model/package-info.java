/** A deployment as data. The launcher and the application's JVM share it, so it uses nothing but the JDK. */
@NullMarked
package dev.conditions.cli.model;

import org.jspecify.annotations.NullMarked;
