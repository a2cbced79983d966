package org.weir.science.models.catchfree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.Elementary;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.numerics.Workers;
import org.weir.science.population.Fishing;
import org.weir.science.population.Harvest;
import org.weir.science.population.Population;
import org.weir.science.population.Standing;

/**
 * Steps the draws through the years by their fishing rates. Spawning falls within the year, so a
 * year beyond the record stands as it would if it were fished like the year before.
 */
final class RelativePopulation implements Population {
  /**
   * What stays the same from year to year.
   *
   * @param scale each draw's unfished recruitment in real units; null if nothing gives the stock a
   *     size
   */
  record Stocks(
      CatchFree model,
      int lastYear,
      List<RelativeStock> draws,
      double @Nullable [] scale,
      RandomStreams streams,
      Workers workers) {}

  private final Stocks stocks;
  private final CatchFree model;
  private final int size;
  private int year;
  private List<Cohorts> cohorts;
  private double[] standingF;
  private boolean[] collapsed;
  private @Nullable Standing standing;

  RelativePopulation(Stocks stocks) {
    this.stocks = stocks;
    this.model = stocks.model();
    this.size = stocks.draws().size();
    year = model.firstYear();
    cohorts = stocks.draws().stream().map(draw -> Cohorts.unfished(model, draw.fish())).toList();
    standingF = recordedF();
    collapsed = new boolean[size];
  }

  private RelativePopulation(RelativePopulation other) {
    stocks = other.stocks;
    model = other.model;
    size = other.size;
    year = other.year;
    cohorts = other.cohorts;
    standingF = other.standingF;
    collapsed = other.collapsed;
    standing = other.standing;
  }

  @Override
  public Standing standing() {
    if (standing == null) {
      double[] scale = stocks.scale();
      double[] current = Columns.of(stocks.draws(), RelativeStock::currentF);
      double[] reference = Columns.of(stocks.draws(), RelativeStock::referenceF);
      standing =
          new Standing(
              year,
              each(i -> cohorts.get(i).spawners(model, draw(i), curve(i), standingF[i])),
              Columns.of(stocks.draws(), RelativeStock::referenceSpawners),
              scale == null ? null : Columns.product(scale, biomass()),
              scale == null ? null : Columns.product(scale, yieldAt(reference)),
              null,
              Arrays.stream(current).allMatch(f -> f > 1e-300)
                  ? Columns.ratio(reference, current)
                  : null);
    }
    return standing;
  }

  /** Vulnerable biomass, relative to unfished recruitment. */
  double[] biomass() {
    return each(i -> cohorts.get(i).biomass(draw(i).fish(), curve(i)));
  }

  @Override
  public Map<String, double[]> details() {
    return Map.of();
  }

  @Override
  public Fishing replay() {
    return fish(standingF);
  }

  // One draw at a time, so that its figures stay in the processor's cache.
  @Override
  public void skip(int years) {
    int end = year + years;
    cohorts =
        stocks
            .workers()
            .map(
                size,
                i -> {
                  RelativeStock draw = draw(i);
                  Cohorts now = cohorts.get(i);
                  for (int y = year; y < end; y++) {
                    double f = draw.fishing()[y - model.firstYear()];
                    double[] curve = curve(i, y);
                    now =
                        now.next(
                            model,
                            draw.fish(),
                            curve,
                            f,
                            now.spawners(model, draw, curve, f),
                            draw.deviations()[y + 1 - model.firstYear()]);
                  }
                  return now;
                });
    year = end;
    standingF = recordedF();
    standing = null;
  }

  @Override
  public Fishing project(Harvest harvest) {
    collapsed = collapsed.clone();
    return fish(
        each(
            i -> {
              if (harvest instanceof Harvest.Catch fixed) {
                return rateFor(i, fixed.amount() / requireNonNull(stocks.scale())[i]);
              }
              if (harvest instanceof Harvest.RateOverMsy rate) {
                return rate.multiple() * draw(i).referenceF();
              }
              return harvest instanceof Harvest.Rate rate
                  ? rate.rate()
                  : ((Harvest.CurrentRate) harvest).multiple() * draw(i).currentF();
            }));
  }

  @Override
  public Population copy() {
    return new RelativePopulation(this);
  }

  private Fishing fish(double[] f) {
    double[] scale = stocks.scale();
    Fishing fishing =
        new Fishing(
            scale == null ? null : Columns.product(scale, yieldAt(f)),
            Columns.of(size, i -> f[i] / draw(i).referenceF()),
            collapsed);
    double[] noise =
        year >= stocks.lastYear() && year + 1 >= model.deviationsFrom()
            ? stocks.streams().normals("recruitment", year, size)
            : new double[size];
    Standing known = Arrays.equals(f, standingF) ? standing : null;
    cohorts =
        stocks
            .workers()
            .map(
                size,
                i -> {
                  Cohorts now = cohorts.get(i);
                  double deviation =
                      year < stocks.lastYear()
                          ? draw(i).deviations()[year + 1 - model.firstYear()]
                          : draw(i).process().next(now.deviation(), noise[i]);
                  return now.next(
                      model,
                      draw(i).fish(),
                      curve(i),
                      f[i],
                      known != null
                          ? known.depletion()[i]
                          : now.spawners(model, draw(i), curve(i), f[i]),
                      deviation);
                });
    year++;
    standingF = year <= stocks.lastYear() ? recordedF() : f;
    standing = null;
    return fishing;
  }

  // The F that takes a catch, or the highest allowed if none does.
  private double rateFor(int i, double amount) {
    double highest = -Elementary.log(1 - model.maxExploitation());
    UnivariateFunction excess = f -> cohorts.get(i).yieldAt(draw(i).fish(), curve(i), f) - amount;
    if (excess.value(highest) < 0) {
      collapsed[i] = true;
      return highest;
    }
    return amount == 0
        ? 0
        : new BrentSolver(1e-12, 1e-14, 0)
            .solve(500, excess, 0, highest, Math.min(draw(i).referenceF(), highest / 2));
  }

  private double[] yieldAt(double[] f) {
    return each(i -> cohorts.get(i).yieldAt(draw(i).fish(), curve(i), f[i]));
  }

  private double[] recordedF() {
    return Columns.of(stocks.draws(), draw -> draw.fishing()[year - model.firstYear()]);
  }

  private double[] each(IntToDoubleFunction value) {
    return Columns.of(stocks.workers().map(size, value::applyAsDouble), Double::doubleValue);
  }

  private RelativeStock draw(int i) {
    return stocks.draws().get(i);
  }

  private double[] curve(int i) {
    return curve(i, year);
  }

  private double[] curve(int i, int inYear) {
    return draw(i).fish().vulnerability().get(model.life().curveIn(inYear)).values();
  }
}
