package org.weir.science.targets;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.weir.science.gradients.Real;
import org.weir.science.numerics.Elementary;
import org.weir.science.numerics.Quantiles;
import org.weir.science.numerics.RandomStreams;
import org.weir.science.priors.Prior;

/**
 * Maps the whole line onto a prior's support, centred and scaled so that the prior is roughly
 * standard normal there. A wide positive range is mapped in logs, which keeps straight the ridges
 * along which a product of parameters is constant.
 */
final class Transform {
  private static final int TRIAL_DRAWS = 400;
  private static final double CUBIC = 0.0175;

  private final Prior.Uncertain prior;
  private final boolean inLogs;
  private final double centre;
  private final double scale;

  /** A parameter's value, and the log of its slope in the coordinate. */
  record Mapped(Real value, Real logJacobian) {}

  Transform(Prior.Uncertain prior) {
    this.prior = prior;
    this.inLogs = prior.min() > 0 && Double.isFinite(prior.max()) && prior.max() > 3 * prior.min();
    double[] linked =
        DoubleStream.generate(prior.sampler(new RandomStreams(0).stream("transform", 0)))
            .limit(TRIAL_DRAWS)
            .map(this::link)
            .map(value -> Math.max(-1e300, Math.min(1e300, value)))
            .toArray();
    double[] quantiles = Quantiles.of(linked, 0.16, 0.5, 0.84);
    this.centre = quantiles[1];
    this.scale = (quantiles[2] - quantiles[0]) / 2;
  }

  Prior.Uncertain prior() {
    return prior;
  }

  boolean isAtBound(double value, int side) {
    double gap = side < 0 ? value - prior.min() : prior.max() - value;
    double usual = map(Real.ZERO, Real.of(prior.min()), Real.of(prior.max())).value().value();
    return Double.isFinite(gap)
        && gap < 5e-3 * (side < 0 ? usual - prior.min() : prior.max() - usual);
  }

  /** The coordinate of a value, under the prior's own bounds. */
  double coordinate(double value) {
    return (link(value) - centre) / scale;
  }

  /** The value at a coordinate, between bounds that may depend on other parameters. */
  Mapped map(Real coordinate, Real min, Real max) {
    Real t = coordinate.map(centre + scale * coordinate.value(), scale);
    boolean low = Double.isFinite(min.value());
    boolean high = Double.isFinite(max.value());
    if (low && high) {
      return between(t, min, max);
    }
    if (low) {
      return new Mapped(t.exp().plus(min), t);
    }
    return high ? new Mapped(max.minus(t.exp()), t) : new Mapped(t, Real.ZERO);
  }

  // The share of the range is logistic in t + c t^3, which is close to a normal distribution
  // function. A plain logistic would give a posterior that reaches a bound a long exponential tail.
  private Mapped between(Real t, Real min, Real max) {
    Real low = inLogs ? min.log() : min;
    Real width = (inLogs ? max.log() : max).minus(low);
    double x = t.value();
    double stretch = 1 + 3 * CUBIC * x * x;
    double odds = Elementary.exp(-x * (1 + CUBIC * x * x));
    double share = 1 / (1 + odds);
    double slope = width.value() * share * share * odds * stretch;
    Real value =
        Real.of(low.value() + width.value() * share, t, slope, width, share).alsoOn(low, 1);
    Real logJacobian =
        Real.of(
            Elementary.log(slope),
            t,
            (1 - 2 * share) * stretch + 6 * CUBIC * x / stretch,
            width,
            1 / width.value());
    return inLogs
        ? new Mapped(value.exp(), logJacobian.plus(value))
        : new Mapped(value, logJacobian);
  }

  private double link(double value) {
    double above = inLogs ? log(value / prior.min()) : value - prior.min();
    double below = inLogs ? log(prior.max() / value) : prior.max() - value;
    if (Double.isFinite(above)) {
      return Double.isFinite(below) ? uncube(log(above / below)) : log(above);
    }
    return Double.isFinite(below) ? log(below) : value;
  }

  // The one real root of t + c t^3 = y.
  private static double uncube(double y) {
    double root = Math.sqrt(3 * CUBIC);
    return 2 / root * FastMath.sinh(FastMath.asinh(1.5 * root * y) / 3);
  }
}
