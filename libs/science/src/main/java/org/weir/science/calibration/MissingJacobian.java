package org.weir.science.calibration;

import java.util.List;
import java.util.function.Function;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Stock;
import org.weir.science.diagnostics.Diagnostics;
import org.weir.science.gradients.Real;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.numerics.Workers;
import org.weir.science.priors.Parameter;
import org.weir.science.sampling.Progress;
import org.weir.science.sampling.nuts.Nuts;
import org.weir.science.targets.DensityTarget;
import org.weir.science.targets.Draws;
import org.weir.science.targets.Point;

/**
 * A sampler that is wrong on purpose, to show that the calibration can fail. It leaves out the
 * Jacobian of one parameter's transform, as a slip in the code would, and has no gate.
 */
public record MissingJacobian(String parameter) implements Function<Stock, Fit> {
  private static final int DRAWS_PER_CHAIN = 250;

  @Override
  public Fit apply(Stock stock) {
    DensityTarget target = (DensityTarget) stock.analyse().target();
    Parameter slipped =
        target.space().parameters().stream()
            .filter(each -> each.name().equals(parameter))
            .findFirst()
            .orElseThrow();
    if (slipped.prior().min() != 0 || Double.isFinite(slipped.prior().max())) {
      throw new IllegalArgumentException(parameter + " is not sampled as its logarithm");
    }
    // For x = e^t the log Jacobian is ln x, so this takes it out again.
    DensityTarget wrong =
        new DensityTarget(
            target.space(),
            () -> {
              DensityTarget.Likelihood right = target.likelihoods().get();
              return point -> {
                Real jacobian = point.of(slipped).log();
                point.add(-jacobian.value());
                point.push(jacobian, -1);
                return right.addTo(point);
              };
            },
            target.remedy());
    long seed = stock.definition().orElseThrow().sampling().seed();
    Nuts nuts =
        Nuts.start(wrong::newPoint, new RandomStreams(seed), Workers.ONE, Progress.SILENT)
            .orElseThrow();
    nuts.warmUp(1, 0.8);
    Point point = wrong.newPoint();
    List<double[]> rows =
        nuts.sample(DRAWS_PER_CHAIN, 1).chains().stream()
            .flatMap(List::stream)
            .map(point::drawAt)
            .toList();
    return new Fit.Posterior(
        Draws.ofRows(target.columns(), rows, Nuts.CHAINS),
        Draws.none(),
        Diagnostics.ofRejection(rows.size(), rows.size(), true));
  }
}
