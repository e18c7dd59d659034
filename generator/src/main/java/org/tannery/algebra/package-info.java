/** Finite fields, permutations and matrices over GF(2). */
@NullMarked
package org.tannery.algebra;

import org.jspecify.annotations.NullMarked;
