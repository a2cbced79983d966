package org.weir.science.assessment;

import org.weir.science.diagnostics.Band;

/** One year of a series: its median, with 50% and 95% intervals. */
public record YearBand(int year, double q025, double q25, double q50, double q75, double q975) {

  static YearBand of(int year, double[] values) {
    Band band = Band.of(values);
    return new YearBand(year, band.q025(), band.q25(), band.q50(), band.q75(), band.q975());
  }

  public Band band() {
    return new Band(q025, q25, q50, q75, q975);
  }
}
