package org.weir.bench;

import static org.weir.bench.Figure.quantile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.weir.events.Submission;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Stock;

/** Times one record under {@code weir serve}, from its sending to its status. */
final class LatencyBenchmark {
  private static final int TIMED = 200;

  private LatencyBenchmark() {}

  static List<Figure> figures() throws Exception {
    try (ServedWeir weir = new ServedWeir("2g")) {
      return latency(weir);
    }
  }

  private static List<Figure> latency(ServedWeir weir) throws IOException, InterruptedException {
    Stock petrale = StockFolder.read(ServedWeir.ROOT.resolve("examples/petrale-sole"));
    String id = petrale.id();
    long revision = 1;
    weir.submit(id, Submission.of(petrale).encode());
    weir.await(id, revision);
    double[] refits = new double[TIMED];
    for (int i = 0; i < refits.length; i++) {
      refits[i] =
          timed(
              weir,
              id,
              Submissions.json(
                  "{'stock':'%s','catches':[{'year':2022,'id':'late','catch':%d}]}", id, i + 1),
              ++revision);
      while (weir.metric("weir_stocks_unanswered") > 0) {
        Thread.sleep(100);
      }
    }
    Figure.printSpread("Baseline, a correction that needs a fit", refits);
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                Figure.atMost(
                    200, "A catch to its status: median", 1000 * quantile(refits, 0.5), "ms"),
                Figure.atMost(
                    600,
                    "A catch to its status: 99th percentile",
                    1000 * quantile(refits, 0.99),
                    "ms")));
    for (String when : List.of("In season", "In season, straight after a restart")) {
      double fits = weir.fits();
      double[] seconds = new double[TIMED];
      for (int i = 0; i < TIMED; i++) {
        seconds[i] = timed(weir, id, Submissions.landing(id, (int) revision), ++revision);
      }
      Figure.printSpread(when, seconds);
      figures.add(
          Figure.atMost(
              100,
              when + ", a landing to its status: 95th percentile",
              1000 * quantile(seconds, 0.95),
              "ms"));
      System.out.printf(
          Locale.ROOT,
          "  %.2f of the baseline's median; %.0f fits%n",
          quantile(seconds, 0.5) / quantile(refits, 0.5),
          weir.fits() - fits);
      if (when.equals("In season")) {
        weir.restart();
        weir.echo(
            Submissions.landing(id, 0), 1); // the client's own reconnection is not Weir's delay
      }
    }
    return figures;
  }

  private static double timed(ServedWeir weir, String id, byte[] json, long revision)
      throws InterruptedException {
    Thread.sleep(50);
    long sent = weir.submit(id, json);
    return (weir.await(id, revision).nanos() - sent) / 1e9;
  }
}
