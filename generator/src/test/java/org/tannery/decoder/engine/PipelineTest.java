package org.tannery.decoder.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.noise.TestFrames;
import org.tannery.decoder.problem.Frame;
import org.tannery.family.Codes;

class PipelineTest {
  private static final Design DESIGN =
      Drafts.of(Codes.named("hgp:a=rep3"), DecoderOptions.defaults().withErasures(true));

  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void decodingsComeInOrderWhereverTheStreamPauses(@ForAll long seed) {
    Random random = new Random(seed);
    TestFrames source = new TestFrames(DESIGN.problem(), seed);
    List<Frame> frames =
        Stream.generate(
                () -> (random.nextInt(50) == 0 ? source.ones() : source.erasedNoise(5)).frame())
            .limit(random.nextInt(2000))
            .toList();
    List<Decoding> delivered = new ArrayList<>();
    try (Pipeline pipeline =
        new Pipeline(DESIGN, 1 + random.nextInt(4), answer -> delivered.add(answer.decoding()))) {
      for (int i = 0; i < frames.size(); i++) {
        pipeline.submit(frames.get(i));
        if (random.nextInt(300) == 0) {
          pipeline.drainUntil(() -> false);
          assertThat(delivered).hasSize(i + 1);
        } else if (random.nextInt(300) == 0) {
          pipeline.drainUntil(() -> true);
        }
      }
      pipeline.drainUntil(() -> false);
    }
    assertThat(delivered).isEqualTo(Engine.plain(DESIGN).decodeAll(frames));
  }

  @Test
  void aLongStreamIsNotHeldInMemory() {
    AtomicInteger delivered = new AtomicInteger();
    Frame hard = new TestFrames(DESIGN.problem(), 1).noise(20).frame();
    try (Pipeline pipeline = new Pipeline(DESIGN, 1, decoding -> delivered.incrementAndGet())) {
      for (int sent = 1; sent <= 60_000; sent++) {
        pipeline.submit(hard);
        assertThat(sent - delivered.get()).isLessThan(17_000);
      }
    }
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    try (Pipeline pipeline = new Pipeline(DESIGN, 2, decoding -> {})) {
      pipeline.submit(new Frame(null, null));
      assertThatThrownBy(() -> pipeline.drainUntil(() -> false))
          .isInstanceOf(NullPointerException.class);
    }
  }
}
