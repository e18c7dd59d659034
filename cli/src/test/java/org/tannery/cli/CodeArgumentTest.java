package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.InputException;
import org.tannery.code.CssCode;
import picocli.CommandLine;

class CodeArgumentTest {
  @TempDir Path directory;

  private static CodeArgument parse(Object... words) {
    return CommandLine.populateCommand(
        new CodeArgument(), Stream.of(words).map(String::valueOf).toArray(String[]::new));
  }

  @Test
  void aNameGoesToItsFamily() {
    assertThat(parse("ag:m=2,q=4").loadCss().n()).isEqualTo(16);
  }

  @Test
  void theLiftAppliesToBothMatrices() throws IOException {
    Path hx = Files.writeString(directory.resolve("x.txt"), "0 1 2 3\n");
    Path hz = Files.writeString(directory.resolve("z.txt"), "0 2 4 1\n0 3 1 -1\n");
    CssCode code = parse(hx, "--hz", hz, "--lift", 5).loadCss();
    assertThat(code.name()).isEqualTo("x.txt --hz z.txt --lift 5");
    assertThat(List.of(code.n(), code.hx().rows(), code.hz().rows())).containsExactly(20, 5, 10);
    assertThat(code.symmetries()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          absent.alist                               | neither a file nor a code's name
          ag:m=2,q=4 --lift 3                        | go with a file
          FILE --priors FILE                         | go together
          FILE --priors FILE --observables FILE --hz FILE | drop --hz
          FILE                                       | this command needs a CSS code
          """)
  void explainsWhatDoesNotGoTogether(String line, String message) throws IOException {
    Path file = Files.writeString(directory.resolve("m.dem"), "error(0.1) D0\n");
    Object[] words = Stream.of(line.split(" ")).map(w -> w.equals("FILE") ? file : w).toArray();
    assertThatThrownBy(() -> parse(words).loadCss())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
