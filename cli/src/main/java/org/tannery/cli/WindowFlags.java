package org.tannery.cli;

import java.util.Optional;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Designer;
import org.tannery.decoder.StreamOptions;
import org.tannery.decoder.problem.StreamProblem;

/** The flags that cut a window out of a model, for commands that make no decoder. */
final class WindowFlags extends DecoderFlags {
  @Override
  boolean takes(DecoderOption<?> option) {
    return option.equals(DecoderOption.WINDOW) || option.equals(DecoderOption.COMMIT);
  }

  /** Returns the window that a decoder would have, if the flags ask for one. */
  Optional<StreamProblem> cut(Code code) {
    DecoderOptions given = StreamOptions.resolved(options());
    return given
        .find(DecoderOption.WINDOW)
        .map(window -> (StreamProblem) new Designer(code).draft(given).problem());
  }
}
