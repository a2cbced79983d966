package org.weir.science.models;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One draw's yield at equilibrium, against its depletion.
 *
 * @param relative whether the yield is a share of MSY, and not in the stock's unit
 * @param atDepletion NaN where no fishing rate holds the stock that low
 */
public record YieldCurve(boolean relative, DoubleUnaryOperator atDepletion) {
  private static final int STEPS = 120;

  /** Where a constant fishing rate leaves the stock. */
  public record Rest(double depletion, double yield) {}

  /** Joins the equilibria of the rates from none to the highest. */
  public static YieldCurve traced(boolean relative, double highest, DoubleFunction<Rest> atRate) {
    // Cubed, as most of the fall in depletion comes at the lowest rates.
    Rest[] rests =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> atRate.apply(highest * i * i * i / (STEPS * STEPS * STEPS)))
            .toArray(Rest[]::new);
    return new YieldCurve(relative, depletion -> between(rests, depletion));
  }

  private static double between(Rest[] rests, double depletion) {
    for (int i = 1; i < rests.length; i++) {
      Rest above = rests[i - 1];
      Rest below = rests[i];
      if (below.depletion() <= depletion) {
        double share = (above.depletion() - depletion) / (above.depletion() - below.depletion());
        return Math.max(0, above.yield() + share * (below.yield() - above.yield()));
      }
    }
    return Double.NaN;
  }
}
