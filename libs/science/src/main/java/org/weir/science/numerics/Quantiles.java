package org.weir.science.numerics;

/** Sample quantiles by linear interpolation (Hyndman and Fan's type 7, the default in R). */
public final class Quantiles {
  private Quantiles() {}

  public static double median(double[] values) {
    return of(values, 0.5)[0];
  }

  /**
   * The quantiles at the given ascending levels. The values are left as they are.
   *
   * @throws ArithmeticException if a value is not finite, so that none reaches a result
   */
  public static double[] of(double[] values, double... levels) {
    int last = values.length - 1;
    int[] ranks = new int[2 * levels.length];
    for (int i = 0; i < levels.length; i++) {
      ranks[2 * i] = (int) (levels[i] * last);
      ranks[2 * i + 1] = Math.min(ranks[2 * i] + 1, last);
    }
    double[] found = OrderStatistics.at(values, ranks);
    double[] quantiles = new double[levels.length];
    for (int i = 0; i < levels.length; i++) {
      quantiles[i] =
          found[2 * i] + (levels[i] * last - ranks[2 * i]) * (found[2 * i + 1] - found[2 * i]);
    }
    return quantiles;
  }
}
