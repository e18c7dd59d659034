package org.tannery.decoder.shape.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.Shape;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.shape.GraphModel;
import org.tannery.family.Codes;

class RegionsTest {
  private static final DetectorErrorModel MEMORY =
      Memories.ofSingleQubits(Codes.named("bb:l=12,m=6,a=x^3+y+y^2,b=y^3+x+x^2"), 6, 0.01);
  private static final DecoderOptions ROTATING =
      DecoderOptions.defaults().withShape(Shape.ROTATING);

  private static ParallelGraph graph(DecoderOptions options) {
    Blueprint design = Drafts.of(MEMORY, options).blueprint();
    return ParallelGraph.of(
        GraphModel.of(design, design.microarchitecture().datapaths().get(0), "graph"));
  }

  @Test
  void aWindowHasARegionForEachRoundAndBasis() {
    List<Region> regions =
        graph(ROTATING.withWindow(3).withCommit(1).withBases(Bases.COUPLED)).regions();
    assertThat(regions)
        .extracting(Region::name)
        .containsExactly("round0_a", "round0_b", "round1_a", "round1_b", "round2_a", "round2_b");
    // A check reads its own round and the one before, in its own basis.
    assertThat(regions.get(4).received().keySet()).isEmpty();
    assertThat(regions.get(4).sent())
        .isNotEmpty()
        .allMatch(tap -> regions.get(2).received().containsKey(tap.net()));
  }

  @Test
  void noCopyOfAControlSignalHasTooManyLoads() {
    for (DecoderOptions options :
        List.of(ROTATING.withPipeline(2), ROTATING.withWindow(3).withShape(Shape.WIRED))) {
      ParallelGraph graph = graph(options);
      assertThat(graph.regions().stream().mapToInt(region -> region.loads("load")).sum())
          .isEqualTo(graph.registers().size() * graph.common().posteriorBits())
          .isGreaterThan(3 * Trees.MOST_LOADS);
      assertThat(graph.regions())
          .flatMap(Region::trees)
          .flatMap(Trees.Tree::shares)
          .allMatch(loads -> loads <= Trees.MOST_LOADS);
    }
  }
}
