package org.tannery.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;

/**
 * What the bench saw in one run.
 *
 * @param outputs the frames that came out whole
 * @param arrivals for each burst, the clock of each frame's last beat in
 * @param fault the breach of the protocol that ended the run, if one did
 * @param clocks the length of the run
 */
record Log(
    List<Output> outputs,
    Map<Integer, List<Long>> arrivals,
    @Nullable Mismatch fault,
    long clocks) {
  /**
   * A frame that came out.
   *
   * @param frame its place among those that should
   * @param arrived the clock of its last beat in, unless the core streams
   * @param offered the first clock at which its first beat out was valid
   * @param left the clock of its last beat out
   * @param user {@code m_axis_tuser}
   * @param last {@code m_axis_tlast} on its last beat
   * @param pushbacks that port of a streaming core, when the frame was first valid
   * @param sets the sets of priors that its burst had loaded before its first beat in
   * @param data all its beats, padding included
   */
  record Output(
      int frame,
      long arrived,
      long offered,
      long left,
      long user,
      boolean last,
      long pushbacks,
      int sets,
      BitSet data) {}

  static Log parse(String text) {
    List<Output> outputs = new ArrayList<>();
    Map<Integer, List<Long>> arrivals = new HashMap<>();
    for (String line : text.lines().toList()) {
      if (line.matches("frame( \\d+){8} \\p{XDigit}+")) {
        String[] words = line.split(" ", -1);
        outputs.add(
            new Output(
                Integer.parseInt(words[1]),
                Long.parseLong(words[2]),
                Long.parseLong(words[3]),
                Long.parseLong(words[4]),
                Long.parseLong(words[5]),
                words[6].equals("1"),
                Long.parseLong(words[7]),
                Integer.parseInt(words[8]),
                BitSet.valueOf(HexFormat.of().parseHex(words[9]))));
      } else if (line.matches("arrival \\d+ \\d+")) {
        String[] words = line.split(" ", -1);
        arrivals
            .computeIfAbsent(Integer.valueOf(words[1]), burst -> new ArrayList<>())
            .add(Long.valueOf(words[2]));
      } else if (line.matches("fault \\d+ \\d+ .*")) {
        String[] words = line.split(" ", 4);
        long clock = Long.parseLong(words[2]);
        return new Log(
            outputs, arrivals, new Mismatch(Integer.parseInt(words[1]), clock, words[3]), clock);
      } else if (line.matches("end \\d+")) {
        return new Log(outputs, arrivals, null, Long.parseLong(line.substring("end ".length())));
      }
    }
    throw new CheckException("the simulation ended early; take any $finish out of the Verilog");
  }
}
