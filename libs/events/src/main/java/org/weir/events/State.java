package org.weir.events;

import org.weir.science.assessment.Fit;
import org.weir.science.settings.Words;

/** How a revision ended. */
public enum State {
  ASSESSED,
  /** The inputs are not yet enough. */
  WAITING,
  /** No draws fit, or the fit did not converge. */
  FAILED,
  /** The stock is no longer assessed. */
  RETIRED;

  public static State of(Fit fit) {
    return fit instanceof Fit.Posterior ? ASSESSED : fit instanceof Fit.Waiting ? WAITING : FAILED;
  }

  /** The state as JSON and metric labels spell it. */
  public String word() {
    return Words.of(this);
  }
}
