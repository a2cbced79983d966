package org.weir.science.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weir.science.diagnostics.Histogram;
import org.weir.science.diagnostics.Summary;
import org.weir.science.numerics.Workers;
import org.weir.science.targets.Draws;

/** Each reported quantity's distribution on its own: a summary, and for some a histogram. */
record Marginals(Map<String, Summary> summaries, Map<String, Histogram> histograms) {

  static final Marginals NONE = new Marginals(Map.of(), Map.of());

  static Marginals of(Map<String, double[]> quantities, Fit.Posterior posterior, Workers workers) {
    List<String> names = List.copyOf(quantities.keySet());
    List<double[]> columns = List.copyOf(quantities.values());
    List<Summary> each =
        workers.map(names.size(), i -> Summary.of(columns.get(i), posterior.kept().chains()));
    Draws rejected = posterior.rejected();
    Marginals all = new Marginals(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      all.summaries.put(name, each.get(i));
      if (posterior.kept().names().contains(name)
          || name.equals("ofl")
          || name.equals("current_depletion")) {
        all.histograms.put(
            name,
            Histogram.of(
                columns.get(i), rejected.names().contains(name) ? rejected.column(name) : null));
      }
    }
    return all;
  }

  /** With one more quantity, whose draws are independent and not the posterior's. */
  Marginals with(String name, double[] values) {
    Marginals more = new Marginals(new LinkedHashMap<>(summaries), new LinkedHashMap<>(histograms));
    more.summaries.put(name, Summary.of(values, 0));
    more.histograms.put(name, Histogram.of(values, null));
    return more;
  }
}
