package org.weir.science.projection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weir.science.advice.Policy;
import org.weir.science.diagnostics.Probability;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.Quantiles;
import org.weir.science.numerics.Workers;
import org.weir.science.population.Harvest;
import org.weir.science.population.Population;
import org.weir.science.population.Standing;

/**
 * Builds the decision tables from the stock at the start of the advice year. Every run meets the
 * same process noise, so rows differ only by their fishing.
 */
public record Decider(
    Population start, Policy policy, ProjectionPlan projection, int chains, Workers workers) {
  private static final int USUAL_ROWS = 8;

  /** The last harvest is the one that "approaching overfished" carries on with. */
  public Decisions decide(Harvest last, Optional<Double> generationTime) {
    Standing now = start.standing();
    DecisionPlan plan = projection.decisions();
    Decisions.Measure measure = Decisions.Measure.of(now);
    double limit =
        Optional.ofNullable(now.ofl())
            .or(() -> Optional.ofNullable(now.rateMultiplier()))
            .map(Quantiles::median)
            .orElse(0.0);
    List<Double> levels = plan.levels().orElseGet(() -> around(limit));
    List<Decisions.KobeRow> matrix =
        workers.map(levels.size(), i -> kobeRow(levels.get(i), measure));
    double soon = overfishedSoon(last);
    return new Decisions(
        measure,
        matrix,
        plan.maxRisk(),
        LevelSearch.largest(level -> isSafe(measure.harvest(level), plan.maxRisk()), limit),
        soon,
        soon > 0.5,
        new RebuildingPlanner(start, policy.target(), plan).plan(generationTime).orElse(null));
  }

  // Round steps from zero to a little past the limit.
  private static List<Double> around(double limit) {
    if (!(limit > 0)) {
      return List.of(0.0);
    }
    BigDecimal step =
        new BigDecimal(1.25 * limit / (USUAL_ROWS - 1))
            .round(new MathContext(1, RoundingMode.CEILING));
    return IntStream.range(0, USUAL_ROWS)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .toList();
  }

  private Decisions.KobeRow kobeRow(double level, Decisions.Measure measure) {
    Population population = start.copy();
    List<Decisions.KobeCell> cells = new ArrayList<>();
    for (int step = 0; step < projection.years(); step++) {
      Standing standing = population.standing();
      double[] overMsy = population.project(measure.harvest(level)).overMsy();
      double[] light = Columns.complement(Columns.above(overMsy, 1));
      double[] large =
          Columns.complement(Columns.below(standing.depletion(), 1, standing.bmsyDepletion()));
      List<Probability> chances =
          Stream.of(light, large, Columns.product(light, large))
              .map(indicator -> Probability.of(indicator, chains))
              .toList();
      cells.add(
          new Decisions.KobeCell(
              standing.year(),
              chances.get(0).value(),
              chances.get(1).value(),
              chances.get(2).value(),
              chances.stream().mapToDouble(Probability::error).max().orElseThrow()));
    }
    return new Decisions.KobeRow(level, List.copyOf(cells));
  }

  private boolean isSafe(Harvest harvest, double maxRisk) {
    Population population = start.copy();
    return IntStream.range(0, projection.years())
        .allMatch(
            step ->
                Columns.share(Columns.above(population.project(harvest).overMsy(), 1)) <= maxRisk);
  }

  private double overfishedSoon(Harvest last) {
    Population population = start.copy();
    population.project(last);
    double[] inOne = policy.msst().below(population.standing());
    population.project(last);
    double[] inTwo = policy.msst().below(population.standing());
    return Columns.share(Columns.of(inOne.length, i -> Math.max(inOne[i], inTwo[i])));
  }
}
