/** The home page: a variant that is fixed at start-up, and a switch that is not. */
@NullMarked
package com.example.shop.home;

import org.jspecify.annotations.NullMarked;
