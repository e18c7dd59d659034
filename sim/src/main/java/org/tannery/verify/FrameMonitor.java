package org.tannery.verify;

import java.util.Optional;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Intake;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Reply;

/**
 * Predicts when a core takes and gives each frame, under any traffic. Decoding starts once a frame
 * has arrived and the previous result has moved to the output buffer. Its own result moves there
 * once that buffer is vacant.
 */
final class FrameMonitor implements Monitor {
  private final Microarchitecture hardware;

  /** Whether only a frame that waits can hold the input back. */
  private final boolean plainInput;

  /** The clocks of the previous frame. */
  private long arrived;

  private long taken;
  private long sent;
  private long vacant;
  private long left;

  FrameMonitor(Blueprint design) {
    hardware = design.microarchitecture();
    plainInput = hardware.intake() == null && !design.problem().loadsPriors();
  }

  @Override
  public long loadedBy(Log.Output output) {
    return output.begun() - 1;
  }

  @Override
  public Optional<String> follow(Stimulus frame, Reply expected, Log.Output output) {
    long firstReady = hardware.buffers().overlaps(hardware.input()) ? arrived : taken;
    boolean refusedLate = output.firstRefused() > firstReady || output.refused() > taken;
    arrived = complete(Math.max(0, -frame.surplus()), output.arrived());
    taken = Math.max(arrived + 1, sent);
    sent =
        Math.max(
            taken + expected.cycles() - Microarchitecture.BUFFER_CYCLES - hardware.intakeCycles(),
            vacant);
    long due = 1 + Math.max(sent, left);
    left = output.left();
    vacant = hardware.buffers().overlaps(hardware.output()) ? output.closing() : left + 1;
    return Mismatch.in(
            "the cycle count", output.offered() - output.arrived(), due - output.arrived())
        .or(
            () ->
                Optional.of("s_axis_tready was low although the core had room")
                    .filter(text -> plainInput && refusedLate));
  }

  /** Returns the clock at which a frame is whole, and in its memory if it has one. */
  private long complete(int missing, long lastBeat) {
    Intake intake = hardware.intake();
    if (intake != null) {
      return lastBeat + intake.delayAfter(hardware.input().beats() - 1 - missing);
    }
    return missing == 0 ? lastBeat : Math.max(lastBeat, taken) + missing;
  }
}
