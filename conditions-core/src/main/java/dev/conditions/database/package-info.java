/** The condition on the database in use. */
@NullMarked
package dev.conditions.database;

import org.jspecify.annotations.NullMarked;
