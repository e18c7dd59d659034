/** Runs the shots of the simulate command on an Apache Spark cluster. */
@Internal
@NullMarked
package org.tannery.spark;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
