/** The last step: from rows to units. Each way in which rows make units is one {@code Layout}. */
@NullMarked
package dev.npi.io.internal.layout;

import org.jspecify.annotations.NullMarked;
