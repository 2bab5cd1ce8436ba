/** Short configurations, one a file, that docs/recipes.md quotes. */
@NullMarked
package com.example.recipes;

import org.jspecify.annotations.NullMarked;
