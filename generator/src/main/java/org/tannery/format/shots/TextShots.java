package org.tannery.format.shots;

import java.io.InputStream;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tannery.format.input.Cells;
import org.tannery.format.input.Place;
import org.tannery.format.input.Rows;
import org.tannery.format.input.TextFile;

/** Reads the formats that have a line for each shot: 01, hits and dets. */
final class TextShots {
  static final String OTHER_FORMAT = "check the code and --in-format";
  private static final Pattern TARGET = Pattern.compile("[DLMdlm]\\d{1,9}");
  private static final Pattern HIT = Pattern.compile("0|[1-9]\\d{0,8}");

  /** A spreadsheet may quote the cells, and pads a short row with separators. */
  private static final Pattern BETWEEN_HITS = Pattern.compile("[,;\"\\s]+");

  private final ShotLayout layout;
  private final int width;
  private final TextFile text;
  private final Rows rows;

  TextShots(String name, InputStream in, ShotLayout layout) {
    this.layout = layout;
    width = layout.width();
    text = new TextFile(name, in);
    rows = new Rows(text, true, OTHER_FORMAT);
  }

  @Nullable BitSet bits() {
    BitSet plain = rows.nextIfPlain(width);
    if (plain != null) {
      return plain;
    }
    BitSet shot = new BitSet(width);
    int length = rows.next((bit, value) -> shot.set(bit, isOne(value, text)));
    if (length >= 0 && length != width) {
      throw text.error(
          "the shot has %d bits where the code needs %d; %s", length, width, layout.advice());
    }
    return length < 0 ? null : shot;
  }

  /** Refuses a value that is not a bit. */
  static boolean isOne(double value, Place place) {
    if (value != 0 && value != 1) {
      throw place.error("%s is not a bit; write only 0 and 1", Place.show(value));
    }
    return value == 1;
  }

  /** An empty line is a shot with no hit. */
  @Nullable BitSet hits() {
    String line = text.nextLine();
    if (line == null) {
      return null;
    }
    BitSet shot = new BitSet(width);
    for (String hit : BETWEEN_HITS.split(line, -1)) {
      if (hit.isEmpty()) {
        continue;
      } else if (!HIT.matcher(hit).matches()) {
        throw text.error("%s is not the place of a bit; " + OTHER_FORMAT, Place.quote(hit));
      }
      int place = Integer.parseInt(hit);
      if (place >= width) {
        throw text.error("%s is beyond the code's %d bits; %s", hit, width, layout.advice());
      }
      set(shot, place, hit);
    }
    return shot;
  }

  /** Each target says what it is, so a kind that the layout lacks can be passed over. */
  @Nullable BitSet detectors() {
    Cells cells = Cells.nextLine(text);
    if (cells == null) {
      return null;
    }
    text.require(
        cells.advance().text().equalsIgnoreCase("shot"),
        "the line does not start with 'shot'; " + OTHER_FORMAT);
    BitSet shot = new BitSet(width);
    while (cells.hasNext()) {
      String target = cells.advance().text();
      int index = index(target);
      boolean detector = Character.toUpperCase(target.charAt(0)) != 'L';
      if (detector && (layout.detectors() > 0 || !layout.appended())) {
        requireBelow(target, index, layout.detectors(), holdsResults() ? "bits" : "checks");
        set(shot, index, target);
      } else if (!detector && layout.appended()) {
        requireBelow(target, index, layout.observables(), "observables");
        set(shot, layout.detectors() + index, target);
      }
    }
    return shot;
  }

  private void requireBelow(String target, int index, int count, String what) {
    text.require(
        index < count, "%s is beyond the code's %d %s; check the code", target, count, what);
  }

  private void set(BitSet shot, int place, String written) {
    text.require(!shot.get(place), "%s is given twice; list it once", written);
    shot.set(place);
  }

  private boolean holdsResults() {
    return layout.content().letter() == 'M';
  }

  private int index(String target) {
    char letter = Character.toUpperCase(target.charAt(0));
    if (!TARGET.matcher(target).matches()
        || (letter != 'L' && letter != layout.content().letter())) {
      throw text.error(
          holdsResults()
              ? "%s is not a measurement; %sgive results, as 'stim sample' writes"
              : "%s is not a detector or an observable; %sgive detection events, as 'stim detect' writes",
          Place.quote(target),
          layout.content().doubt().get());
    }
    return Integer.parseInt(target, 1, target.length(), 10);
  }
}
