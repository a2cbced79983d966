package org.weir.science.assessment;

import org.jspecify.annotations.Nullable;

/**
 * The latest open year's catch so far, against that year's limits.
 *
 * @param aclUsed the catch over the ACL; null where the ACL is zero
 */
public record InSeason(
    int year, double catchAmount, double pExceedsOfl, double mcError, @Nullable Double aclUsed) {

  /**
   * As {@code aclUsed}, but against a limit of zero it is infinite for any catch, and 0 for none.
   */
  public double shareOfAcl() {
    return aclUsed != null ? aclUsed : catchAmount > 0 ? Double.POSITIVE_INFINITY : 0;
  }
}
