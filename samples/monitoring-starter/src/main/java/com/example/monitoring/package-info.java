/** A starter that chooses an application's metrics exporters and its cache. */
@NullMarked
package com.example.monitoring;

import org.jspecify.annotations.NullMarked;
