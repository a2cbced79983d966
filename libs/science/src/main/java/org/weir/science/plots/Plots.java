package org.weir.science.plots;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the charts take from the draws themselves.
 *
 * @param kobe null for a model with no stock size
 * @param yieldCurve null for a model with none
 * @param traces empty for independent draws
 */
public record Plots(
    @Nullable Kobe kobe,
    @Nullable YieldBands yieldCurve,
    List<PriorCurve> priors,
    List<Trace> traces) {

  /** One quantity along each Markov chain, thinned from {@code length} draws a chain. */
  public record Trace(String name, int length, double[][] chains) {}
}
