package org.tannery.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.code.CssCode;

/**
 * The results of every analysis that applies to a CSS code.
 *
 * @param pasch the number of Pasch configurations, if the code comes from a triple system
 * @param bursts the burst capability of Hx and then of Hz, or an empty list if the code's qubits
 *     are not laid out on a grid
 */
@Internal
public record CodeAnalysis(
    CodeParameters parameters, OptionalLong pasch, List<BurstCapability> bursts) {
  /** Runs the analyses. */
  public static CodeAnalysis of(CssCode code, Progress progress) {
    List<BurstCapability> bursts =
        code.grid().map(grid -> BurstCapability.of(code, grid)).orElse(List.of());
    return new CodeAnalysis(CodeParameters.of(code, progress), PaschCount.of(code), bursts);
  }
}
