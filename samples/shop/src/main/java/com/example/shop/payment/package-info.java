/** Payment: a module that can be switched off, with a mock for development. */
@NullMarked
package com.example.shop.payment;

import org.jspecify.annotations.NullMarked;
