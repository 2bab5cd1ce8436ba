/** Conditions on this machine's name and addresses, its ports and the services that it can reach. */
@NullMarked
package dev.conditions.network;

import org.jspecify.annotations.NullMarked;
