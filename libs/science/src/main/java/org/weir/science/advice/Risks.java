package org.weir.science.advice;

import java.util.Optional;
import java.util.stream.Stream;
import org.weir.science.diagnostics.Probability;
import org.weir.science.numerics.Columns;
import org.weir.science.population.Fishing;
import org.weir.science.population.Standing;

/** The chances that a year's fishing is too hard, and that a stock is too small. */
public record Risks(
    Probability overfishing, Optional<Probability> overfished, Optional<Probability> belowBmsy) {
  private static final Threshold BMSY = new Threshold(1, Threshold.Of.BMSY);

  public static Risks of(Standing standing, Fishing fishing, Policy policy, int chains) {
    Optional<Standing> sized = Optional.of(standing).filter(Standing::hasDepletion);
    return new Risks(
        Probability.of(Columns.above(fishing.overMsy(), 1), chains),
        sized.map(stock -> Probability.of(policy.msst().below(stock), chains)),
        sized.map(stock -> Probability.of(BMSY.below(stock), chains)));
  }

  public double largestError() {
    return Stream.of(overfished, belowBmsy)
        .flatMap(Optional::stream)
        .mapToDouble(Probability::error)
        .reduce(overfishing.error(), Math::max);
  }
}
