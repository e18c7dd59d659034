/** From a code and options to a design, and the bit-exact model of that design. */
@NullMarked
package org.tannery.decoder;

import org.jspecify.annotations.NullMarked;
