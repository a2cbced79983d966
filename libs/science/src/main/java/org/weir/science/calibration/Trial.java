package org.weir.science.calibration;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Replay;
import org.weir.science.assessment.Simulation;
import org.weir.science.assessment.Stock;
import org.weir.science.diagnostics.Band;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.numerics.Workers;

/**
 * One simulated stock, fitted, and set beside its truth.
 *
 * @param refusal why the fit gave no result; the two maps are then empty
 * @param placings by quantity
 * @param forecasts by the name of the probability in a result
 */
public record Trial(
    long seed,
    Optional<String> refusal,
    Map<String, Placing> placings,
    Map<String, Forecast> forecasts) {
  /** The truth is ranked among so many draws, far enough apart to be all but independent. */
  public static final int RANKED = 99;

  /**
   * Where a true value fell.
   *
   * @param rank from 0 to {@link #RANKED}
   * @param covered whether the 95% interval holds it
   */
  public record Placing(double truth, double median, int rank, boolean covered) {}

  /** A stated chance, and whether the thing was so. */
  public record Forecast(double chance, boolean happened) {}

  /**
   * Fits a simulated stock and scores the fit.
   *
   * @param stock the simulation's own stock, or its observations under another definition
   */
  public static Trial of(
      Simulation simulation, Stock stock, long seed, Function<Stock, Fit> fitter) {
    Stock seeded = stock.withSampling("seed", seed);
    Fit fit = fitter.apply(seeded);
    if (!(fit instanceof Fit.Posterior posterior)) {
      return new Trial(seed, fit.whyNot(), Map.of(), Map.of());
    }
    Map<String, double[]> draws =
        Replay.of(seeded.analyse(), posterior.kept(), seed, Workers.ONE).quantities();
    Map<String, Double> truth = simulation.truth();
    UniformRandomProvider ties = new RandomStreams(seed).stream("ties", 0);
    Map<String, Placing> placings = new LinkedHashMap<>();
    draws.forEach(
        (name, values) -> {
          if (truth.containsKey(name) && Columns.variance(values) > 0) {
            placings.put(name, place(truth.get(name), values, ties));
          }
        });
    Map<String, Forecast> forecasts = new LinkedHashMap<>();
    forecasts.put(
        "p_overfishing",
        new Forecast(
            Columns.share(Columns.above(requireNonNull(draws.get("u_over_umsy")), 1)),
            requireNonNull(truth.get("u_over_umsy")) > 1));
    if (draws.containsKey("b_over_bmsy") && truth.containsKey("b_over_bmsy")) {
      forecasts.put(
          "p_below_bmsy",
          new Forecast(
              Columns.share(Columns.below(draws.get("b_over_bmsy"), 1)),
              truth.get("b_over_bmsy") < 1));
    }
    return new Trial(seed, Optional.empty(), placings, forecasts);
  }

  // Ties are broken at random, as a quantity that can sit on a bound would otherwise rank low.
  static Placing place(double truth, double[] values, UniformRandomProvider ties) {
    int below = 0;
    int equal = 0;
    for (int i = 0; i < RANKED; i++) {
      double draw = values[(int) ((long) i * values.length / RANKED)];
      below += draw < truth ? 1 : 0;
      equal += draw == truth ? 1 : 0;
    }
    Band band = Band.of(values);
    return new Placing(
        truth,
        band.q50(),
        below + ties.nextInt(equal + 1),
        band.q025() <= truth && truth <= band.q975());
  }
}
