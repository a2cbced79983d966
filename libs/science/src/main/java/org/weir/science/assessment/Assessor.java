package org.weir.science.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weir.science.advice.Adviser;
import org.weir.science.advice.Risks;
import org.weir.science.diagnostics.Histogram;
import org.weir.science.diagnostics.Summary;
import org.weir.science.models.Analysis;
import org.weir.science.models.Ensemble;
import org.weir.science.numerics.Once;
import org.weir.science.numerics.Quantiles;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.numerics.Workers;
import org.weir.science.population.Standing;
import org.weir.science.projection.Decider;
import org.weir.science.projection.Decisions;
import org.weir.science.projection.Projection;
import org.weir.science.projection.Projector;
import org.weir.science.projection.Scenario;
import org.weir.science.sampling.PriorSampler;
import org.weir.science.stock.Observations;
import org.weir.science.targets.DensityTarget;
import org.weir.science.targets.Draws;

/** The second and third steps of an assessment: reads a posterior for its status and outlook. */
public final class Assessor {

  private static final int PRIOR_DRAWS = 2000;

  private final Stock stock;
  private final Definition definition;
  private final Analysis analysis;
  private final Fit.Posterior posterior;
  private final Adviser adviser;
  private final Workers workers;
  private final Once<Ensemble> ensemble;
  private final Once<Replay> replay;
  private final Once<Optional<Map<String, ModeEstimate>>> mode;

  public Assessor(Stock stock, Fit.Posterior posterior, Workers workers) {
    this.stock = stock;
    this.definition = stock.definition().orElseThrow();
    this.analysis = stock.analyse();
    this.posterior = posterior;
    this.workers = workers;
    this.adviser =
        new Adviser(
            definition.policy(),
            analysis.basis(),
            analysis.indices().lastYear().orElse(analysis.lastYear()));
    this.ensemble =
        new Once<>(
            () ->
                analysis.rebuild(
                    posterior.kept(), new RandomStreams(definition.sampling().seed()), workers));
    this.replay = new Once<>(() -> Replay.of(analysis, ensemble.get()));
    this.mode = new Once<>(this::findMode);
  }

  /** Status, advice and warnings, with no distribution or series: those take far longer. */
  public ReferencePoints headline() {
    return withSeason(points(Map.of(), Map.of(), Map.of(), List.of()), stock.observations());
  }

  /** Status, advice, and the distribution of every quantity and series. */
  public ReferencePoints referencePoints() {
    SeriesBuilder series = new SeriesBuilder(workers);
    Replay watched = Replay.of(analysis, ensemble.get(), series::addYear);
    replay.orFrom(() -> watched);
    series.addStanding(watched.population().standing());
    watched.series().forEach(series::add);
    Map<String, Summary> summaries = summaries(watched.quantities());
    Map<String, Histogram> histograms = histograms(watched.quantities());
    List<IndexFit> fits = List.of();
    if (analysis.target() instanceof DensityTarget target) {
      fits = IndexFit.of(analysis.indices(), target, posterior.kept());
      priorDepletion(target)
          .ifPresent(
              depletion -> {
                summaries.put("prior_depletion", Summary.of(depletion, 0));
                histograms.put("prior_depletion", Histogram.of(depletion, null));
              });
    }
    return withSeason(points(summaries, series.build(), histograms, fits), stock.observations());
  }

  /**
   * The reference points that this assessor gave, with other in-season rows. It reads no draw
   * again, and is right only if the definition and the run id are unchanged.
   */
  public ReferencePoints withSeason(ReferencePoints earlier, Observations observations) {
    return season(observations).judge(earlier, observations);
  }

  /** The limits for the latest open year in the rows, on the terms of {@link #withSeason}. */
  public Season season(Observations observations) {
    List<String> warnings = new ArrayList<>(definition.warnings());
    warnings.addAll(analysis.warnings());
    warnings.addAll(
        FitWarnings.of(
            replay(), posterior.diagnostics(), mode.get().filter(Map::isEmpty).isPresent()));
    return new Season(observations, replay().population(), adviser, chains(), warnings);
  }

  /** The outlook under each scenario. */
  public List<Projection> projections() {
    if (!definition.model().projects()) {
      return List.of();
    }
    Projector projector = new Projector(replay().population(), adviser, chains());
    List<Scenario> scenarios = definition.projection().scenariosOr(analysis.lastHarvest());
    return workers.map(
        scenarios.size(),
        i -> projector.project(scenarios.get(i), definition.projection().years()));
  }

  /** The decision tables; empty for a model that cannot be projected. */
  public Optional<Decisions> decisions() {
    Optional<Double> generationTime =
        Optional.ofNullable(replay().quantities().get("generation_time")).map(Quantiles::median);
    return Optional.of(
            new Decider(
                replay().population(),
                definition.policy(),
                definition.projection(),
                chains(),
                workers))
        .filter(decider -> definition.model().projects())
        .map(decider -> decider.decide(analysis.lastHarvest(), generationTime));
  }

  /** Every reported quantity, by kept draw. */
  public Draws quantities() {
    Map<String, double[]> quantities = replay().quantities();
    return new Draws(
        List.copyOf(quantities.keySet()), quantities.values().toArray(double[][]::new), chains());
  }

  private Replay replay() {
    return replay.get();
  }

  private ReferencePoints points(
      Map<String, Summary> summaries,
      Map<String, List<YearBand>> series,
      Map<String, Histogram> histograms,
      List<IndexFit> fits) {
    Standing now = replay().population().standing();
    Risks risks = Risks.of(now, replay().lastFishing(), definition.policy(), chains());
    return new ReferencePoints(
        analysis.lastYear(),
        Status.of(risks, analysis.basis()),
        adviser.advise(now),
        Optional.empty(),
        List.of(),
        summaries,
        series,
        histograms,
        fits,
        mode.get());
  }

  private Optional<Map<String, ModeEstimate>> findMode() {
    return analysis.target() instanceof DensityTarget target
        ? analysis
            .profiledAtMode()
            .map(
                profiled ->
                    new PosteriorMode(analysis, target, definition.sampling().seed(), workers)
                        .estimate(posterior.kept(), profiled))
        : Optional.empty();
  }

  // What the priors and catches alone say of current depletion, to set beside what the data add.
  private Optional<double[]> priorDepletion(DensityTarget target) {
    long seed = definition.sampling().seed();
    Draws feasible =
        PriorSampler.sample(target, PRIOR_DRAWS, 20 * PRIOR_DRAWS, new RandomStreams(seed));
    return feasible.size() < Sampling.FEWEST_KEPT
        ? Optional.empty()
        : Optional.of(
            Replay.of(analysis, feasible, seed, workers).population().standing().depletion());
  }

  private int chains() {
    return posterior.kept().chains();
  }

  private Map<String, Summary> summaries(Map<String, double[]> quantities) {
    List<String> names = List.copyOf(quantities.keySet());
    List<Summary> each =
        workers.map(
            names.size(), i -> Summary.of(requireNonNull(quantities.get(names.get(i))), chains()));
    Map<String, Summary> summaries = new LinkedHashMap<>();
    IntStream.range(0, names.size()).forEach(i -> summaries.put(names.get(i), each.get(i)));
    return summaries;
  }

  private Map<String, Histogram> histograms(Map<String, double[]> quantities) {
    Draws rejected = posterior.rejected();
    Map<String, Histogram> histograms = new LinkedHashMap<>();
    quantities.forEach(
        (name, values) -> {
          if (posterior.kept().names().contains(name)
              || name.equals("ofl")
              || name.equals("current_depletion")) {
            histograms.put(
                name,
                Histogram.of(
                    values, rejected.names().contains(name) ? rejected.column(name) : null));
          }
        });
    return histograms;
  }
}
