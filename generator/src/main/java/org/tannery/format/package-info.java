/** Files: check matrices, detector error models and shots, read as people really save them. */
@NullMarked
package org.tannery.format;

import org.jspecify.annotations.NullMarked;
