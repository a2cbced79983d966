package org.weir.science.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weir.science.assessment.Assessor;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Replay;
import org.weir.science.assessment.Stock;
import org.weir.science.models.Analysis;
import org.weir.science.models.Basis;
import org.weir.science.numerics.Workers;
import org.weir.science.priors.Parameter;
import org.weir.science.priors.Prior;
import org.weir.science.projection.Decisions;
import org.weir.science.projection.Projection;
import org.weir.science.projection.Scenario;
import org.weir.science.targets.Draws;

/** A posterior run through its years once, to be asked what the result does not hold. */
public final class StoredPosterior {
  private static final int MOST_TRACED = 150;

  private final Assessor assessor;
  private final Analysis analysis;
  private final Draws kept;

  public StoredPosterior(Stock stock, Fit.Posterior posterior, Workers workers) {
    this(new Assessor(stock, posterior, workers));
  }

  /** Shares the replay that the assessor has made, or will make. */
  public StoredPosterior(Assessor assessor) {
    this.assessor = assessor;
    this.analysis = assessor.analysis();
    this.kept = assessor.kept();
  }

  public Basis basis() {
    return analysis.basis();
  }

  /** Every reported quantity, by kept draw. */
  public Draws quantities() {
    return assessor.quantities();
  }

  public Plots plots() {
    Replay replay = assessor.replay();
    double[] overBmsy = replay.quantities().get("b_over_bmsy");
    return new Plots(
        overBmsy == null ? null : Kobe.of(overBmsy, replay.lastFishing().overMsy()),
        YieldBands.of(analysis, kept).orElse(null),
        priors(),
        traces());
  }

  /** What a level means to {@link #whatIf}; empty for a model that cannot be projected. */
  public Optional<Decisions.Measure> measure() {
    return assessor.projector().map(ahead -> Decisions.Measure.of(ahead.start().standing()));
  }

  /** The outlook at a constant level. It meets the same process noise as the scenarios. */
  public Projection whatIf(double level, int years) {
    return assessor
        .projector()
        .orElseThrow()
        .project(new Scenario.Schedule("what-if", measure().orElseThrow().harvest(level)), years);
  }

  private List<PriorCurve> priors() {
    List<PriorCurve> curves = new ArrayList<>();
    for (Parameter parameter : analysis.parameters().stream().distinct().toList()) {
      if (parameter.prior() instanceof Prior.Uncertain prior) {
        curves.add(PriorCurve.of(parameter.name(), prior, kept.values(parameter)));
      }
    }
    return curves;
  }

  private List<Plots.Trace> traces() {
    if (chains() == 0) {
      return List.of();
    }
    Draws all = quantities();
    return Stream.concat(
            analysis.parameters().stream().filter(each -> !each.isFixed()).map(Parameter::name),
            Stream.of("current_depletion", "u_over_umsy"))
        .distinct()
        .filter(all.names()::contains)
        .map(
            name ->
                new Plots.Trace(
                    name,
                    kept.size() / chains(),
                    Thinning.byChain(all.column(name), chains(), MOST_TRACED)))
        .toList();
  }

  private int chains() {
    return kept.chains();
  }
}
