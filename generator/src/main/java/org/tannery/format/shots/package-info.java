/** Files and pipes of shots, in Stim's formats and NumPy's. */
@Internal
@NullMarked
package org.tannery.format.shots;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
