package org.weir.events;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.weir.science.assessment.Assessor;
import org.weir.science.numerics.Workers;
import org.weir.science.projection.Decisions;
import org.weir.science.projection.Projection;

/**
 * The second half of a result: the record on weir.projections.
 *
 * @param reason why there are no projections; null if there are
 */
public record Outlook(
    int schema,
    String stock,
    long revision,
    String runId,
    @Nullable String reason,
    @Nullable List<Projection> projections,
    @Nullable Decisions decisions) {

  public static Outlook of(FittedRun fitted, Workers workers) {
    return of(fitted, () -> fitted.assessor(workers));
  }

  static Outlook of(FittedRun fitted, Supplier<Optional<Assessor>> assessor) {
    Run run = fitted.run();
    return Faults.contain(
        run,
        () -> of(run, fitted.fit().whyNot().orElse(null), assessor.get()),
        reason -> of(run, reason, Optional.empty()));
  }

  /** This outlook for a later revision with the same {@link Premises}. */
  public Outlook at(long later) {
    return new Outlook(schema, stock, later, runId, reason, projections, decisions);
  }

  private static Outlook of(Run run, @Nullable String reason, Optional<Assessor> assessor) {
    return new Outlook(
        Json.SCHEMA,
        run.stock().id(),
        run.revision(),
        run.runId(),
        reason,
        assessor.map(Assessor::projections).orElse(null),
        assessor.flatMap(Assessor::decisions).orElse(null));
  }
}
