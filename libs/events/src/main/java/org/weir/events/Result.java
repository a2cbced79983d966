package org.weir.events;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weir.science.assessment.Assessor;
import org.weir.science.assessment.Fitter;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Once;
import org.weir.science.numerics.Workers;
import org.weir.science.projection.Decisions;
import org.weir.science.projection.Projection;
import org.weir.science.sampling.Progress;

/**
 * A whole result: both halves of one revision.
 *
 * @param projectionsReason why an assessed stock has no projections; otherwise null
 */
public record Result(
    @JsonUnwrapped Estimates estimates,
    @Nullable List<Projection> projections,
    @Nullable Decisions decisions,
    @Nullable String projectionsReason) {

  /** Runs in one call the three steps that the services share between them. */
  public static Result assess(Stock stock, Workers workers, Progress progress) {
    FittedRun fitted = FittedRun.of(Run.of(1, stock), new Fitter(workers, progress));
    progress.report("reference points and projections", 1);
    return of(fitted, new Once<>(() -> fitted.assessor(workers)));
  }

  /** The last two steps, which share one assessor and so one replay of the draws. */
  public static Result of(FittedRun fitted, Once<Optional<Assessor>> assessor) {
    return join(
        Estimates.of(fitted, () -> assessor.get().map(Assessor::referencePoints)),
        Outlook.of(fitted, assessor));
  }

  public static Result join(Estimates estimates, Outlook outlook) {
    StockStatus top = estimates.top();
    if (!top.stock().equals(outlook.stock()) || top.revision() != outlook.revision()) {
      throw new IllegalArgumentException("the halves belong to different revisions");
    }
    return top.state() == State.ASSESSED
        ? new Result(estimates, outlook.projections(), outlook.decisions(), outlook.reason())
        : new Result(estimates, null, null, null);
  }

  public StockStatus top() {
    return estimates.top();
  }
}
