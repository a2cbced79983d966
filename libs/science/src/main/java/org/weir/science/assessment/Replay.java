package org.weir.science.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.weir.science.models.Analysis;
import org.weir.science.models.Ensemble;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.numerics.Workers;
import org.weir.science.population.Fishing;
import org.weir.science.population.Population;
import org.weir.science.population.Standing;
import org.weir.science.targets.Draws;

/**
 * A posterior run through the recorded years, up to the start of the advice year.
 *
 * @param population at the start of the advice year; copy it before fishing it
 * @param lastFishing the last recorded year's
 * @param quantities every reported quantity, by draw
 */
public record Replay(
    Population population,
    Fishing lastFishing,
    Map<String, double[]> quantities,
    List<Ensemble.Series> series,
    List<String> warnings) {

  public static Replay of(Analysis analysis, Draws draws, long seed, Workers workers) {
    return of(analysis, analysis.rebuild(draws, new RandomStreams(seed), workers));
  }

  /** Shows each recorded year to a watcher on the way, so that no year need be kept. */
  public static Replay of(
      Analysis analysis,
      Draws draws,
      long seed,
      Workers workers,
      BiConsumer<Standing, Fishing> watcher) {
    return of(analysis, analysis.rebuild(draws, new RandomStreams(seed), workers), watcher);
  }

  /** Leaves the ensemble as it is, to be replayed again. */
  static Replay of(Analysis analysis, Ensemble ensemble) {
    Population population = ensemble.population().copy();
    population.skip(analysis.lastYear() - population.standing().year());
    return of(ensemble, population, population.replay());
  }

  static Replay of(Analysis analysis, Ensemble ensemble, BiConsumer<Standing, Fishing> watcher) {
    Population population = ensemble.population().copy();
    Fishing fishing;
    do {
      Standing standing = population.standing();
      fishing = population.replay();
      watcher.accept(standing, fishing);
    } while (population.standing().year() <= analysis.lastYear());
    return of(ensemble, population, fishing);
  }

  private static Replay of(Ensemble ensemble, Population population, Fishing fishing) {
    Standing now = population.standing();
    Map<String, double[]> quantities = new LinkedHashMap<>(ensemble.quantities());
    Optional.ofNullable(now.ofl()).ifPresent(ofl -> quantities.put("ofl", ofl));
    Optional.ofNullable(now.biomass())
        .ifPresent(biomass -> quantities.put("current_biomass", biomass));
    if (now.hasDepletion()) {
      quantities.put("current_depletion", now.depletion());
      quantities.put("b_over_bmsy", now.overBmsy());
    }
    quantities.put("u_over_umsy", fishing.overMsy());
    quantities.putAll(population.details());
    return new Replay(population, fishing, quantities, ensemble.series(), ensemble.warnings());
  }
}
