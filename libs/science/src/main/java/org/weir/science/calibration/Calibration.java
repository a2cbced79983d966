package org.weir.science.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Simulation;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Workers;

/**
 * What many trials add up to. A fit that Weir refused is counted, and scored in nothing else: it
 * made no claim.
 */
public record Calibration(List<Trial> trials) {
  /** The chance that a right sampler fails {@link #faults}, shared among all of its tests. */
  public static final double FALSE_ALARMS = 0.01;

  /** Draws each truth from a template's priors, and fits what it gives under those same priors. */
  public static Calibration of(
      Stock template, long firstSeed, int trials, Workers workers, Function<Stock, Fit> fitter) {
    return new Calibration(
        workers.map(
            trials,
            i -> {
              Simulation simulation = Simulation.of(template, Map.of(), firstSeed + i);
              return Trial.of(simulation, simulation.stock(), firstSeed + i, fitter);
            }));
  }

  public List<Trial> refused() {
    return trials.stream().filter(trial -> trial.refusal().isPresent()).toList();
  }

  public List<RankCheck> ranks() {
    return gather(Trial::placings).entrySet().stream()
        .map(each -> RankCheck.of(each.getKey(), each.getValue()))
        .toList();
  }

  public List<Reliability> reliability() {
    return gather(Trial::forecasts).entrySet().stream()
        .map(each -> Reliability.of(each.getKey(), each.getValue()))
        .toList();
  }

  /**
   * Each quantity whose ranks are uneven, and each tenth of a probability that did not come true.
   */
  public List<String> faults() {
    Map<String, Double> tests = new LinkedHashMap<>();
    ranks().forEach(check -> tests.put(check.quantity(), check.uniformity()));
    for (Reliability each : reliability()) {
      each.deciles()
          .forEach(
              decile ->
                  tests.put(
                      each.probability() + " from " + 10 * decile.tenth() + "%",
                      decile.agreement()));
    }
    return tests.entrySet().stream()
        .filter(test -> test.getValue() < FALSE_ALARMS / tests.size())
        .map(Map.Entry::getKey)
        .toList();
  }

  private <T> Map<String, List<T>> gather(Function<Trial, Map<String, T>> scores) {
    Map<String, List<T>> gathered = new LinkedHashMap<>();
    trials.forEach(
        trial ->
            scores
                .apply(trial)
                .forEach(
                    (name, score) ->
                        gathered.computeIfAbsent(name, first -> new ArrayList<>()).add(score)));
    return gathered;
  }
}
