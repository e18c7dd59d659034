package org.tannery.fpga.flow;

/**
 * The ends of the slowest path, each a register, memory or port by its name in the netlist.
 *
 * @param start where it is launched
 * @param end where it is captured
 */
public record CriticalPath(String start, String end) {
  @Override
  public String toString() {
    return start + " -> " + end;
  }
}
