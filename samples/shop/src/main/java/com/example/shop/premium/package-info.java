/** What only some plans include, behind an annotation of the shop's own. */
@NullMarked
package com.example.shop.premium;

import org.jspecify.annotations.NullMarked;
