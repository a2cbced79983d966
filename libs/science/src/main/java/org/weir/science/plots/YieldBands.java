package org.weir.science.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weir.science.diagnostics.Band;
import org.weir.science.models.Analysis;
import org.weir.science.models.YieldCurve;
import org.weir.science.targets.Draws;

/**
 * The yield at equilibrium against depletion, over an even spread of the draws.
 *
 * @param relative whether the yield is a share of each draw's MSY
 * @param draws how many were used
 */
public record YieldBands(boolean relative, int draws, List<Point> points) {
  private static final int MOST_DRAWS = 400;
  private static final int STEPS = 50;

  // A depletion is left out if more draws than this cannot be fished down to it.
  private static final double MOST_MISSING = 0.025;

  /** The yield that holds the stock at one depletion. */
  public record Point(double depletion, Band yield) {}

  static Optional<YieldBands> of(Analysis analysis, Draws kept) {
    List<YieldCurve> curves =
        Thinning.positions(kept.size(), MOST_DRAWS)
            .mapToObj(draw -> analysis.yieldCurve(kept, draw))
            .flatMap(Optional::stream)
            .toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double depletion = step / (double) STEPS;
      double[] yields =
          curves.stream()
              .mapToDouble(curve -> curve.atDepletion().applyAsDouble(depletion))
              .filter(Double::isFinite)
              .toArray();
      if (yields.length >= (1 - MOST_MISSING) * curves.size()) {
        points.add(new Point(depletion, Band.of(yields)));
      }
    }
    return Optional.of(
        new YieldBands(curves.get(0).relative(), curves.size(), List.copyOf(points)));
  }
}
