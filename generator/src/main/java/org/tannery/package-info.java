/** What every layer shares: the failures a caller can meet, and progress reports. */
@NullMarked
package org.tannery;

import org.jspecify.annotations.NullMarked;
