/** The command line. Each command parses, calls the library and prints. */
@Internal
@NullMarked
package org.tannery.cli;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
