package org.tannery.cli;

/** The flags that cut a window out of a model, for commands that make no decoder. */
final class WindowFlags extends DecoderFlags {
  @Override
  boolean takes(String flag) {
    return flag.equals("--window") || flag.equals("--commit") || flag.equals("--heralds");
  }
}
