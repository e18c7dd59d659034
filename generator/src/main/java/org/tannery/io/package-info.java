/** Templates, JSON, safe output and outside tools. */
@Internal
@NullMarked
package org.tannery.io;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
