package org.weir.bench;

import static org.weir.bench.Figure.quantile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sets the time and memory of a usual stock beside those of one ten times its size. */
final class ScaleBenchmark {
  private ScaleBenchmark() {}

  // Under G1 the metric of allocation misses large arrays, which bypass the young generation.
  static List<Figure> figures() throws Exception {
    try (ServedWeir weir = new ServedWeir("512m -XX:+UseSerialGC")) {
      return scale(weir);
    }
  }

  private static List<Figure> scale(ServedWeir weir) throws IOException, InterruptedException {
    record Size(String name, int years, int fleets, int draws) {}
    List<Size> sizes =
        List.of(
            new Size("warm-up", 100, 5, 10_000),
            new Size("usual", 100, 5, 10_000),
            new Size("rows", 100, 50, 10_000),
            new Size("years", 1000, 5, 10_000),
            new Size("draws", 100, 5, 100_000));
    double[] usual = {};
    List<Figure> figures = new ArrayList<>();
    for (Size size : sizes) {
      String allocation = "jvm_gc_memory_allocated_bytes_total";
      double before = weir.metric(allocation);
      double[] seconds = new double[15];
      for (int i = 0; i < seconds.length; i++) {
        String id = size.name() + "-" + i;
        long sent =
            weir.submit(id, Submissions.simulated(id, size.years(), size.fleets(), size.draws()));
        weir.await(id, 1);
        weir.awaitResult(id);
        seconds[i] = (System.nanoTime() - sent) / 1e9;
      }
      double[] cost = {quantile(seconds, 0.5), (weir.metric(allocation) - before) / seconds.length};
      usual = size.name().equals("usual") ? cost : usual;
      if (usual.length > 0) {
        System.out.printf(
            Locale.ROOT,
            "%,d years, %,d rows, %,d draws: %.0f ms (%.1f times), %.0f MB allocated (%.1f"
                + " times)%n",
            size.years(),
            size.years() * size.fleets(),
            size.draws(),
            1000 * cost[0],
            cost[0] / usual[0],
            cost[1] / 1e6,
            cost[1] / usual[1]);
      }
      if (sizes.indexOf(size) > 1) {
        figures.add(
            Figure.atMost(
                12, "Ten times the " + size.name() + ": time", cost[0] / usual[0], "times"));
        figures.add(
            Figure.atMost(
                12,
                "Ten times the " + size.name() + ": memory allocated",
                cost[1] / usual[1],
                "times"));
      }
    }
    return figures;
  }
}
