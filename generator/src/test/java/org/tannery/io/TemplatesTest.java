package org.tannery.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  private record Sample(String text, int number, List<String> items) {}

  private record Unrelated(int size) {}

  private static String render(String text) {
    return Templates.render("test/sample", new Sample(text, 255, List.of("a", "b")));
  }

  @Test
  void laysOutARecordWithoutTrailingBlanks() {
    assertThat(render("")).isEqualTo("comment:\nxml:\nnumber: 255 ff\nitems: a, b\n");
  }

  @Test
  void textCannotLeaveAComment() {
    assertThat(render("a\n*/ `b \\ é /*")).startsWith("comment: a?*? ?b ? ? /?\n");
  }

  @Test
  void textCannotBecomeMarkup() {
    assertThat(render("<a b=\"c\">&'")).contains("xml: &lt;a b=&quot;c&quot;&gt;&amp;&#39;\n");
  }

  @Test
  void everyMistakeIsFatal() {
    assertThatThrownBy(() -> Templates.render("test/sample", new Unrelated(1)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("template error");
    assertThatThrownBy(() -> Templates.render("test/absent", new Unrelated(1)))
        .hasMessageContaining("no template group test/absent");
  }
}
