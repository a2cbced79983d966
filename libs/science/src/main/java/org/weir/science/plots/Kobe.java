package org.weir.science.plots;

import org.weir.science.numerics.Columns;

/**
 * The last year's fishing against the stock that it left. These are the pair that the status is
 * judged on, so the quadrants add up to its chances.
 *
 * @param shares of all the kept draws
 * @param overBmsy an even spread of the draws
 * @param overUmsy the same draws' fishing
 */
public record Kobe(Shares shares, double[] overBmsy, double[] overUmsy) {
  private static final int MOST_POINTS = 600;

  /** The share of the draws in each quadrant. A draw on a line counts as on its safe side. */
  public record Shares(double neither, double overfishingOnly, double belowBmsyOnly, double both) {}

  static Kobe of(double[] overBmsy, double[] overUmsy) {
    return new Kobe(
        new Shares(
            share(overBmsy, overUmsy, false, false),
            share(overBmsy, overUmsy, false, true),
            share(overBmsy, overUmsy, true, false),
            share(overBmsy, overUmsy, true, true)),
        Thinning.of(overBmsy, MOST_POINTS),
        Thinning.of(overUmsy, MOST_POINTS));
  }

  private static double share(double[] size, double[] rate, boolean small, boolean hard) {
    return Columns.share(
        Columns.indicator(size.length, i -> (size[i] < 1) == small && (rate[i] > 1) == hard));
  }
}
