/** Orders: a queue, a listener that can be turned off, and a job for some regions. */
@NullMarked
package com.example.shop.orders;

import org.jspecify.annotations.NullMarked;
