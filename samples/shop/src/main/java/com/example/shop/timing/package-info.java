/** An aspect that can be turned off. */
@NullMarked
package com.example.shop.timing;

import org.jspecify.annotations.NullMarked;
