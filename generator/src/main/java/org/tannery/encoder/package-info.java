/** Encoding circuits for CSS codes, and their schedules. */
@Internal
@NullMarked
package org.tannery.encoder;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
