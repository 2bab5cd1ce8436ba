/** An application whose database, directory command and notifier are chosen by conditions. */
@NullMarked
package com.example.userstore;

import org.jspecify.annotations.NullMarked;
