package org.weir.science.assessment;

import org.jspecify.annotations.Nullable;

/**
 * The latest open year's catch so far, against that year's limits.
 *
 * @param aclUsed the catch over the ACL; null where the ACL is zero
 */
public record InSeason(
    int year, double catchAmount, double pExceedsOfl, double mcError, @Nullable Double aclUsed) {}
