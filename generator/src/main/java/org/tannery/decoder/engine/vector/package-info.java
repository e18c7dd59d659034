/**
 * All that needs the incubating Vector API. It is compiled apart, and loaded only if Java has it.
 *
 * <p>The JIT compiler allocates any vector whose class it cannot see, which makes a loop three
 * times slower. So no vector passes between methods here. And a vector that is carried round a loop
 * is updated as an argument, as in {@code min1 = magnitude.min(min1)}. As the receiver, its class
 * would come from a profile, which a busy compiler sometimes does not collect.
 */
@Internal
@NullMarked
package org.tannery.decoder.engine.vector;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
