package org.weir.report;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weir.events.FittedRun;
import org.weir.events.Run;
import org.weir.science.assessment.Fit;
import org.weir.science.numerics.Workers;
import org.weir.science.plots.StoredPosterior;

/** A revision's inputs and draws. The draws are replayed once, when they are first wanted. */
public final class StoredFit {
  private final FittedRun fitted;
  private final Workers workers;
  private @Nullable StoredPosterior replayed;

  public StoredFit(FittedRun fitted, Workers workers) {
    this.fitted = fitted;
    this.workers = workers;
  }

  public Run run() {
    return fitted.run();
  }

  /** Why there is no posterior; empty if there is one. */
  public Optional<String> whyNot() {
    return fitted.fit().whyNot();
  }

  public synchronized Optional<StoredPosterior> posterior() {
    if (replayed == null && fitted.fit() instanceof Fit.Posterior draws) {
      replayed = new StoredPosterior(run().stock(), draws, workers);
    }
    return Optional.ofNullable(replayed);
  }
}
