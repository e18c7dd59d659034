package org.tannery.format.shots;

import java.util.BitSet;
import org.tannery.Internal;
import org.tannery.format.input.Place;

/**
 * The bits of a shot in a file, which the file itself does not state.
 *
 * @param detectors the bits that come first
 * @param observables the bits that may follow them
 * @param appended whether they do
 * @param content what the first bits stand for
 */
@Internal
public record ShotLayout(int detectors, int observables, boolean appended, ShotContent content) {
  /** Makes the layout of shots that start with detectors. */
  public ShotLayout(int detectors, int observables, boolean appended) {
    this(detectors, observables, appended, ShotContent.DETECTORS);
  }

  /** Returns the layout of shots that have only detectors, or only an erasure mask. */
  public static ShotLayout ofDetectors(int detectors) {
    return new ShotLayout(detectors, 0, false);
  }

  /** Returns the layout of shots that have only observables, or only a correction. */
  public static ShotLayout ofObservables(int observables) {
    return new ShotLayout(0, observables, true);
  }

  /** Returns the bits in a shot. */
  public int width() {
    return detectors + (appended ? observables : 0);
  }

  /** Refuses a shot that was packed in bytes, if a bit of its padding is set. */
  void requireZeroPadding(BitSet shot, Place place) {
    if (shot.length() > width()) {
      throw place.error("a bit is set beyond the code's %d; %s", width(), advice());
    }
  }

  /** Returns what to try when shots do not have this width. */
  String advice() {
    return content.doubt().get()
        + "check the code and the format"
        + (!appended && observables > 0
            ? ", and add --appended-observables if the shots end in observables"
            : detectors > 0 && appended ? ", or drop --appended-observables" : "");
  }
}
