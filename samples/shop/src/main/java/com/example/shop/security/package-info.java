/** Who may come in, by the network that this machine is on. */
@NullMarked
package com.example.shop.security;

import org.jspecify.annotations.NullMarked;
