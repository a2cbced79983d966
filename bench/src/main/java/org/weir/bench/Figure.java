package org.weir.bench;

import java.util.Arrays;
import java.util.Locale;
import org.weir.science.settings.Words;

/** A measurement beside its aim. */
record Figure(String what, double value, String unit, double aim, boolean isCeiling) {
  static Figure atLeast(double aim, String what, double value, String unit) {
    return new Figure(what, value, unit, aim, false);
  }

  static Figure atMost(double aim, String what, double value, String unit) {
    return new Figure(what, value, unit, aim, true);
  }

  static double quantile(double[] values, double share) {
    return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * values.length) - 1];
  }

  String row() {
    return String.format(
        Locale.ROOT,
        "| %s | %,." + (value < 10 ? 2 : value < 100 ? 1 : 0) + "f %s | %s %s | %s |",
        what,
        value,
        unit,
        isCeiling ? "at most" : "at least",
        Words.number(aim),
        (isCeiling ? value <= aim : value >= aim) ? "yes" : "**no**");
  }

  static void printSpread(String what, double[] seconds) {
    System.out.printf(
        Locale.ROOT,
        "%s: median %,.0f ms, 95th percentile %,.0f ms, longest %,.0f ms%n",
        what,
        1000 * quantile(seconds, 0.5),
        1000 * quantile(seconds, 0.95),
        1000 * quantile(seconds, 1));
  }
}
