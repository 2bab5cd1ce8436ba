/** The condition on other beans that does not depend on order. */
@NullMarked
package dev.conditions.bean;

import org.jspecify.annotations.NullMarked;
