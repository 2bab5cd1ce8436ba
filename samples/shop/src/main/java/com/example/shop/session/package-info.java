/** Sessions, whose id travels in a cookie or in a header. */
@NullMarked
package com.example.shop.session;

import org.jspecify.annotations.NullMarked;
