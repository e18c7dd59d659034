package org.tannery.family;

import java.util.List;
import java.util.stream.Stream;
import org.tannery.Internal;

/** A family of codes. To add one, extend this class and list it in {@link Families}. */
@Internal
public abstract class Family {
  /**
   * How a family presents itself.
   *
   * @param prefix what stands before the colon in its names
   * @param title what it is, in a few words
   * @param keys every key that it takes, in canonical order
   * @param examples names that need no file; errors show the first
   */
  public record Manual(String prefix, String title, List<String> keys, List<String> examples) {}

  private final Manual manual;

  Family(String prefix, String title, String keys, String... examples) {
    manual =
        new Manual(
            prefix,
            title,
            List.of(keys.split(" ", -1)),
            Stream.of(examples).map(example -> prefix + ":" + example).toList());
  }

  /** Returns how this family presents itself. */
  public final Manual manual() {
    return manual;
  }

  /** Builds a code, after checking its size against {@link Size}. */
  abstract Construction construct(Keys keys);
}
