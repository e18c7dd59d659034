package org.tannery.encoding.sequencer;

import java.nio.file.Path;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.code.CssCode;
import org.tannery.encoder.Encoder;
import org.tannery.encoder.EncoderOptions;
import org.tannery.encoder.export.EncoderFiles;
import org.tannery.encoder.export.Summary;
import org.tannery.encoder.rtl.Sequencer;
import org.tannery.encoder.rtl.SequencerProgram;
import org.tannery.encoding.stabilizer.EncoderProof;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;

/**
 * An encoder that has passed its proof. Files are written only from this class, so an unproved
 * circuit is never written.
 */
@Internal
public final class ProvedEncoder {
  private final Encoder encoder;
  private final Sequencer sequencer;
  private final Summary summary;
  private final Progress progress;

  private ProvedEncoder(Encoder encoder, Sequencer sequencer, Progress progress) {
    this.encoder = encoder;
    this.sequencer = sequencer;
    this.summary = Summary.of(sequencer.code(), encoder);
    this.progress = progress;
  }

  /** Like the other {@code of}, with the default options but for the number of blocks. */
  public static ProvedEncoder of(CssCode code, int blocks, String prefix, Progress progress) {
    return of(code, EncoderOptions.DEFAULTS.withBlocks(blocks), prefix, progress);
  }

  /** Builds, schedules and proves an encoder. The prefix begins each Verilog module's name. */
  public static ProvedEncoder of(
      CssCode code, EncoderOptions options, String prefix, Progress progress) {
    Sequencer sequencer = new Sequencer(code.name(), options, prefix);
    progress.begin("Scheduling the encoder");
    Encoder encoder = Encoder.of(code, options, progress);
    progress.begin("Proving the encoder");
    EncoderProof.check(encoder.specification(), encoder.circuit());
    if (!encoder.circuit().frame().isEmpty()) {
      EncoderProof.checkUnencoder(encoder.specification(), encoder.unencoder());
    }
    return new ProvedEncoder(encoder, sequencer, progress);
  }

  /** Returns the encoder itself. */
  public Encoder encoder() {
    return encoder;
  }

  /** Returns its figures. */
  public Summary summary() {
    return summary;
  }

  /** Writes its {@link #files}, and removes the estimates of another sequencer. */
  public void writeTo(Path directory) {
    CoreDirectory.write(files(), directory, progress);
  }

  /** Renders the circuits, the exports and the sequencer, which make a core directory. */
  public FileSet files() {
    progress.begin("Writing the encoder");
    FileSet files = new FileSet("encoder");
    EncoderFiles.addTo(files, encoder, summary);
    sequencer.addTo(files, SequencerProgram.of(encoder.layout(), encoder.circuit()));
    return files;
  }
}
