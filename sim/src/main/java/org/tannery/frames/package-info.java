/** Input frames for a design, and the latency that they meet. */
@Internal
@NullMarked
package org.tannery.frames;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
