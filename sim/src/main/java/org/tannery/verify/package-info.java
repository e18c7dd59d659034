/** Proves a decoder's Verilog bit-exact against the model, under Verilator. */
@NullMarked
package org.tannery.verify;

import org.jspecify.annotations.NullMarked;
