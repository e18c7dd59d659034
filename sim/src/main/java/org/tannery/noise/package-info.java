/** Noise channels: they draw a shot from a seed and judge its correction. */
@Internal
@NullMarked
package org.tannery.noise;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
