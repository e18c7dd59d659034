/** From a design to Verilog. Java works out the wiring, and templates lay it out. */
@NullMarked
package org.tannery.rtl;

import org.jspecify.annotations.NullMarked;
