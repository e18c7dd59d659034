/** What can be computed about a code: its parameters, girth, distance and burst capability. */
@Internal
@NullMarked
package org.tannery.analysis;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
