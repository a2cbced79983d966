package org.weir.science.projection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weir.science.population.Harvest;
import org.weir.science.population.Standing;

/**
 * What a council may choose among.
 *
 * @param measure what the levels are
 * @param largestSafe the highest constant level at which no projected year's chance of overfishing
 *     passes {@code maxRisk}
 * @param pOverfishedSoon the chance of being under the MSST within two years, if fishing goes on as
 *     in the last
 * @param rebuilding null unless the stock is more likely than not under its target
 */
public record Decisions(
    Measure measure,
    List<KobeRow> kobeMatrix,
    double maxRisk,
    @Nullable Double largestSafe,
    double pOverfishedSoon,
    boolean approachingOverfished,
    @Nullable Rebuilding rebuilding) {

  /**
   * A constant level of fishing: a catch, or where the stock has no size a multiple of the current
   * rate.
   */
  public enum Measure {
    CATCH,
    F_MULTIPLIER;

    public static Measure of(Standing standing) {
      return standing.ofl() != null ? CATCH : F_MULTIPLIER;
    }

    public Harvest harvest(double level) {
      return this == CATCH ? new Harvest.Catch(level) : new Harvest.CurrentRate(level);
    }
  }

  /** One level of the Kobe II strategy matrix. */
  public record KobeRow(double level, List<KobeCell> years) {}

  /** One year's chances under it, and the largest of their Monte Carlo errors. */
  public record KobeCell(
      int year, double pNoOverfishing, double pAboveBmsy, double pBoth, double mcError) {}
}
