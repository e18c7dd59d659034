package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.tannery.code.CssCode;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;
import org.tannery.rtl.Core;
import org.tannery.verify.Harness;

class ToricCodeTest {
  private final CssCode code = new ToricCode(4).build();
  private final Design design =
      Design.of(code, DecoderOptions.defaults().withChecks(Checks.X).withName("toric"));

  @Test
  void theModelCorrectsEverySingleError() {
    Model model = new Model(design);
    for (int qubit = 0; qubit < code.n(); qubit++) {
      BitSet error = new BitSet();
      error.set(qubit);
      assertEquals(error, model.decode(code.hx().times(error)).correction());
    }
  }

  @Test
  void theVerilogMatchesTheModel() {
    Path directory = Path.of("target", "toric");
    Core.generate(design, directory);
    assertTrue(Harness.of(directory).withShots(1000).verify().frames() >= 1000);
  }
}
