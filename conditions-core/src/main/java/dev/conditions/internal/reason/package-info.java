/** Why a condition said yes or no, as data, and the sentence for it in Boot's report. No part of the API. */
@NullMarked
package dev.conditions.internal.reason;

import org.jspecify.annotations.NullMarked;
