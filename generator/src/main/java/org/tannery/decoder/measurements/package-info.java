/** Forms detectors from a circuit's raw measurement results. */
@Internal
@NullMarked
package org.tannery.decoder.measurements;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
