/** The rules on beans and their conditions. */
@NullMarked
package dev.conditions.diagnostics.internal.audit.bean;

import org.jspecify.annotations.NullMarked;
