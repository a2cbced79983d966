package org.weir.report;

import org.jspecify.annotations.Nullable;

/**
 * The words that differ from one model to another.
 *
 * @param overfishing what overfishing is
 * @param assumption what an assumed status restates, and what follows from that
 * @param rate the ratio that is above 1 under overfishing
 * @param size the stock over its size at MSY
 * @param biomass what the biomass counts
 * @param depletion what the depletion counts
 */
record ModelWords(
    String overfishing,
    String assumption,
    String rate,
    String size,
    String biomass,
    String depletion) {
  private static final String DEPLETION_PRIOR =
      "the depletion prior, and the limits rest on that prior too.";
  private static final String PRIORS =
      "the priors, as no index is fitted, and the limits rest on them too.";
  private static final String ABOVE_MSY = "fished above the MSY rate";

  /** A model that is not listed here gets the usual words. */
  static ModelWords of(@Nullable String model) {
    return switch (String.valueOf(model)) {
      case "db-sra" -> ofBiomass(ABOVE_MSY, DEPLETION_PRIOR, "U/Umsy");
      case "dcac" -> ofBiomass("more caught than the DCAC", DEPLETION_PRIOR, "Catch/DCAC");
      case "constant-recruitment" ->
          ofBiomass("more caught than recruited", PRIORS, "Catch/recruitment");
      case "stochastic-sra" -> ofSpawners(ABOVE_MSY, "U/Umsy", "B/Bmsy");
      case "catch-free" -> ofSpawners("fished above the reference rate", "F/Fref", "S/Sref");
      default -> ofBiomass(ABOVE_MSY, PRIORS, "U/Umsy");
    };
  }

  private static ModelWords ofBiomass(String overfishing, String assumption, String rate) {
    return new ModelWords(overfishing, assumption, rate, "B/Bmsy", "Biomass", "Biomass");
  }

  private static ModelWords ofSpawners(String overfishing, String rate, String size) {
    return new ModelWords(
        overfishing, PRIORS, rate, size, "Vulnerable biomass", "Spawning biomass");
  }
}
