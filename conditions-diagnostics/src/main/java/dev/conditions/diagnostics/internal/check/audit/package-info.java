/** The mistakes with which an application starts all the same: one class for each rule. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.check.audit;

import org.jspecify.annotations.NullMarked;
