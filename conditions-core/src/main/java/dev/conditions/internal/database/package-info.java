/** Recognises databases by name, URL and driver. No part of the API. */
@NullMarked
package dev.conditions.internal.database;

import org.jspecify.annotations.NullMarked;
