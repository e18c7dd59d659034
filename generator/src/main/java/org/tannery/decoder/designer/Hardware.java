package org.tannery.decoder.designer;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Buffers;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.FrameLayout;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.FrontEnd;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.Problem;

/** Builds the microarchitecture around some data paths. */
public final class Hardware {
  private Hardware() {}

  /** Gives the data paths their timing, and chooses the widths and the buffers. */
  static Microarchitecture of(
      OptionSet resolved,
      FrameLayout frames,
      Algorithm algorithm,
      List<Datapath> datapaths,
      ToIntFunction<Datapath> weighing,
      boolean deadline) {
    int stages = LatencyOptions.stages(resolved);
    Problem problem = frames.problem();
    return of(
        resolved,
        frames,
        datapaths.stream()
            .map(
                path ->
                    Shapes.datapath(
                        path.shape(),
                        path.graph(),
                        path.schedule(),
                        weighing.applyAsInt(path),
                        stages))
            .toList(),
        // A mask or a prior in the frame needs a clock to reach the posteriors.
        algorithm.stopRule().early() && problem.erasureBits() == 0 && problem.soft() == null,
        Widths.of(problem, algorithm),
        Buffers.of(resolved),
        deadline);
  }

  /** Takes all those as they are. */
  public static Microarchitecture of(
      OptionSet resolved,
      FrameLayout frames,
      List<Datapath> datapaths,
      boolean quick,
      Widths widths,
      Buffers buffers,
      boolean deadline) {
    boolean shared = resolved.isOn(Option.SHARED);
    require(
        !shared || LatencyOptions.alike(datapaths),
        "--shared needs two equal matrices with the same fixed priors; drop it");
    int width = resolved.value(Option.DATA_WIDTH);
    Framing input = Framing.of(frames.inputBits(), width);
    Framing output = Framing.of(frames.outputBits(), width);
    Datapath first = datapaths.get(0);
    FrontEnd block =
        requireNonNullElse(Shapes.of(first.shape()).intake(first, input), new FrontEnd.Register());
    return new Microarchitecture(
        datapaths,
        shared,
        quick,
        widths,
        input,
        output,
        buffers,
        frames
            .problem()
            .match(
                css -> block,
                classical -> block,
                model -> block,
                stream ->
                    StreamOptions.streaming(
                        stream, resolved, deadline, first.timing(), input, output)),
        frames.measurements());
  }

  /** Returns a design with the hardware that the templates build, whatever a stored core had. */
  public static Blueprint asBuilt(Blueprint design) {
    return withProblem(design, design.problem());
  }

  /** Likewise builds a design's data paths into a decoder of a problem with the same graphs. */
  static Blueprint withProblem(Blueprint design, Problem problem) {
    return withProblem(design, problem, design.measurements());
  }

  /** Does the same for measurements that differ at most in their errors. */
  static Blueprint withProblem(
      Blueprint design, Problem problem, @Nullable Measurements measurements) {
    return new Blueprint(
        design.code(),
        design.options(),
        design.resolvedOptions(),
        problem,
        design.algorithm(),
        of(
            design.resolvedOptions(),
            new FrameLayout(problem, measurements),
            design.algorithm(),
            design.microarchitecture().datapaths(),
            path -> path.timing().weighing(),
            design.microarchitecture().deadline()),
        design.remarks());
  }
}
