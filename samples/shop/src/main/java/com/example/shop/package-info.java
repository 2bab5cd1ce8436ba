/** A web shop that is put together differently for each deployment. */
@NullMarked
package com.example.shop;

import org.jspecify.annotations.NullMarked;
