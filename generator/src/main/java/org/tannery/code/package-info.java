/** The problems that Tannery decodes: CSS codes and detector error models. */
@NullMarked
package org.tannery.code;

import org.jspecify.annotations.NullMarked;
