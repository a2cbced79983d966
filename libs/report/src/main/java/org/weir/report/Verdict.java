package org.weir.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.weir.events.StockStatus;
import org.weir.science.advice.Advice;
import org.weir.science.assessment.Status;
import org.weir.science.settings.Words;

/**
 * The answer in a few sentences, with which a report opens.
 *
 * @param tone low, even or high, by the larger of the two risks
 * @param basis assumed or estimated
 */
record Verdict(String tone, String basis, String headline, String detail) {

  static Optional<Verdict> of(StockStatus top) {
    return Optional.ofNullable(top.status()).map(status -> of(top, status));
  }

  private static Verdict of(StockStatus top, Status status) {
    int year = requireNonNull(top.adviceYear());
    Double overfished = status.pOverfished();
    String headline =
        "Overfishing in "
            + (year - 1)
            + " is "
            + likelihood(status.pOverfishing())
            + ". "
            + (overfished == null
                ? "This method cannot say whether the stock is overfished."
                : "The stock is " + likelihood(overfished) + " to be overfished in " + year + ".");
    List<String> detail = new ArrayList<>();
    limit(requireNonNull(top.advice()), top, year).ifPresent(detail::add);
    Optional.ofNullable(top.inSeason())
        .filter(season -> season.shareOfAcl() > 1)
        .ifPresent(
            season ->
                detail.add(
                    "The catch so far in "
                        + season.year()
                        + " is already over that year's limit."));
    double risk = Math.max(status.pOverfishing(), Objects.requireNonNullElse(overfished, 0.0));
    return new Verdict(
        risk > 0.6 ? "high" : risk >= 0.4 ? "even" : "low",
        Words.of(status.basis()),
        headline,
        String.join(" ", detail));
  }

  private static Optional<String> limit(Advice advice, StockStatus top, int year) {
    Double acl = advice.acl();
    if (acl != null) {
      return Optional.of(
          "The catch limit for " + year + " is " + Figures.amount(acl, top.unit()) + ".");
    }
    return Optional.ofNullable(advice.fMultiplierAcl())
        .map(
            rate ->
                "The advised fishing rate for "
                    + year
                    + " is "
                    + Figures.times(rate)
                    + " the current one.");
  }

  private static String likelihood(double chance) {
    String words;
    if (chance < 0.4) {
      words = chance < 0.1 ? "very unlikely" : "unlikely";
    } else if (chance > 0.6) {
      words = chance > 0.9 ? "very likely" : "likely";
    } else {
      words = "about as likely as not";
    }
    return words + " (" + Figures.chance(chance) + ")";
  }
}
