package org.tannery.cli;

import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.Channel;

/**
 * How strong the noise is at a point, as its table shows it.
 *
 * @param name the column's heading
 * @param value the point's entry
 * @param place the words after the decoder's name, above its histograms
 */
record LevelColumn(String name, String value, String place) {
  static LevelColumn of(@Nullable Double p, @Nullable Double ebn0, @Nullable Double noiseScale) {
    if (ebn0 != null) {
      return known("Eb/N0", ebn0, " dB");
    } else if (p != null) {
      return known("p", p, "");
    }
    return noiseScale == null ? new LevelColumn("p", "-", "") : known("scale", noiseScale, "");
  }

  private static LevelColumn known(String name, double level, String unit) {
    String value = Channel.text(level);
    return new LevelColumn(name, value, " at " + name + " = " + value + unit);
  }
}
