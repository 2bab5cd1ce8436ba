/** What runs in the application's JVM, on the application's Spring. */
@NullMarked
package dev.conditions.cli.child;

import org.jspecify.annotations.NullMarked;
