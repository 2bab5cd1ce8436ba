/** The runs that check a deployment. Each returns a report, and never prints or exits. No part of the API. */
@NullMarked
package dev.conditions.diagnostics.internal.run;

import org.jspecify.annotations.NullMarked;
