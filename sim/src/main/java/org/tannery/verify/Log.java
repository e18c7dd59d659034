package org.tannery.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;

/**
 * What the bench saw in one run.
 *
 * @param outputs the frames that came out whole
 * @param arrivals for each burst to a streaming core, the clock of each frame's last beat in
 * @param loads for each burst, the clock of the last beat of each set of priors
 * @param fault the breach of the protocol that ended the run, if one did
 * @param clocks the length of the run
 */
record Log(
    List<Output> outputs,
    Map<Integer, List<Long>> arrivals,
    Map<Integer, List<Long>> loads,
    @Nullable Mismatch fault,
    long clocks) {
  /**
   * A frame that came out.
   *
   * @param frame its place among those that should
   * @param arrived the clock of its last beat in, unless the core streams
   * @param firstRefused the last clock at which its first beat in was refused, or 0
   * @param refused the same for any of its beats
   * @param offered the first clock at which its first beat out was valid
   * @param closing the first clock at which its last beat out was
   * @param left the clock of its last beat out
   * @param user {@code m_axis_tuser}
   * @param last {@code m_axis_tlast} on its last beat
   * @param pushbacks that port of a streaming core, when the frame was first valid
   * @param begun the clock of its first beat in
   * @param data all its beats, padding included
   */
  record Output(
      int frame,
      long arrived,
      long firstRefused,
      long refused,
      long offered,
      long closing,
      long left,
      long user,
      boolean last,
      long pushbacks,
      long begun,
      BitSet data) {}

  private static final Pattern FRAME = Pattern.compile("frame(?: \\d++){11} \\p{XDigit}++");

  static Log parse(String text) {
    List<Output> outputs = new ArrayList<>();
    Map<Integer, List<Long>> arrivals = new HashMap<>();
    Map<Integer, List<Long>> loads = new HashMap<>();
    for (String line : text.lines().toList()) {
      if (FRAME.matcher(line).matches()) {
        outputs.add(output(line.split(" ", -1)));
      } else if (line.matches("(arrival|load) \\d+ \\d+")) {
        String[] words = line.split(" ", -1);
        (words[0].equals("load") ? loads : arrivals)
            .computeIfAbsent(Integer.valueOf(words[1]), burst -> new ArrayList<>())
            .add(Long.valueOf(words[2]));
      } else if (line.matches("fault \\d+ \\d+ .*")) {
        String[] words = line.split(" ", 4);
        long clock = Long.parseLong(words[2]);
        return new Log(
            outputs,
            arrivals,
            loads,
            new Mismatch(Integer.parseInt(words[1]), clock, words[3]),
            clock);
      } else if (line.matches("end \\d+")) {
        return new Log(
            outputs, arrivals, loads, null, Long.parseLong(line.substring("end ".length())));
      }
    }
    throw new CheckException("the simulation ended early; take any $finish out of the Verilog");
  }

  private static Output output(String[] words) {
    return new Output(
        Integer.parseInt(words[1]),
        Long.parseLong(words[2]),
        Long.parseLong(words[3]),
        Long.parseLong(words[4]),
        Long.parseLong(words[5]),
        Long.parseLong(words[6]),
        Long.parseLong(words[7]),
        Long.parseLong(words[8]),
        words[9].equals("1"),
        Long.parseLong(words[10]),
        Long.parseLong(words[11]),
        BitSet.valueOf(HexFormat.of().parseHex(words[12])));
  }
}
