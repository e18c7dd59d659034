/** JMH benchmarks of the simulator. */
@Internal
@NullMarked
package org.tannery.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
