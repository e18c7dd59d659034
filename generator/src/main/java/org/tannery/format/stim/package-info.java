/** Stim's circuits and detector error models. */
@Internal
@NullMarked
package org.tannery.format.stim;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
