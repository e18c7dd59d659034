package org.tannery.fpga.flow;

import java.util.Locale;

/**
 * A net of the synthesised core, and how much it drives.
 *
 * @param name the net's name in the Verilog, or else that of a net which it leads to
 * @param loads the pins that read it, directly or through buffers and inverters
 * @param driver what it comes from
 */
public record FanOut(String name, int loads, Driver driver) {
  /** What drives a net. Only after a register has a net the whole clock to reach its loads. */
  public enum Driver {
    REGISTER,
    MEMORY,
    LOGIC,
    INPUT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
