/** Decoders that work on many frames at once, and the floating-point yardsticks. */
@Internal
@NullMarked
package org.tannery.batch;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
