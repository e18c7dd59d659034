package org.tannery.encoder.rtl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.memory.Rom;

/**
 * The content of a sequencer's core.json. Each component is a key, so none may be renamed or
 * removed.
 *
 * @param top the top module's name
 * @param code the code's name
 * @param cycles the clocks from start to done, without stalls
 * @param qubitBits the width of a qubit's index within its block
 * @param romBits the size of all ROMs together
 * @param frameBits the width of frame_x and frame_z, if it measures
 */
record SequencerJson(
    int formatVersion,
    String kind,
    String top,
    String code,
    int cycles,
    int lanes,
    int slots,
    int qubitBits,
    long romBits,
    @Nullable Integer frameBits) {
  private static final int FORMAT = 1;

  static SequencerJson of(Sequencer sequencer, SequencerProgram program, List<Rom> roms) {
    return new SequencerJson(
        FORMAT,
        Sequencer.KIND,
        sequencer.top(),
        sequencer.code(),
        program.cycles(),
        program.lanes(),
        program.slots().size(),
        program.qubitBits(),
        roms.stream().mapToLong(rom -> (long) rom.words().size() * rom.width()).sum(),
        program.measures() ? program.layout().n() : null);
  }
}
