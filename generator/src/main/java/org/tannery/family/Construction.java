package org.tannery.family;

import org.tannery.Internal;
import org.tannery.code.CssCode;

/** A named code. */
@Internal
public record Construction(CssCode code) {}
