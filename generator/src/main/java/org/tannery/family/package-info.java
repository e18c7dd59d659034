/** The families of codes that have names. {@link org.tannery.family.Codes} builds them. */
@NullMarked
package org.tannery.family;

import org.jspecify.annotations.NullMarked;
