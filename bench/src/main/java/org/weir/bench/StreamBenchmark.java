package org.weir.bench;

import static java.util.Objects.requireNonNull;
import static org.weir.bench.Figure.quantile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weir.events.Submission;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Stock;

/** Times the whole stream under {@code weir serve}, from a submission sent to its status read. */
public final class StreamBenchmark {
  private static final int STOCKS = 1_000;
  private static final int RECORDS = 100_000;
  private static final int TIMED = 200;
  private static final int OPEN_YEAR = 2023;
  private static final String FITS = "weir_fit_seconds_count";

  private StreamBenchmark() {}

  /** Takes the same arguments as {@link SpeedTable}. */
  public static void main(String... args) throws Exception {
    SpeedTable.main(args);
  }

  static List<Figure> latency() throws Exception {
    try (ServedWeir weir = new ServedWeir("2g")) {
      return latency(weir);
    }
  }

  static List<Figure> load(List<String> arguments) throws Exception {
    try (ServedWeir weir = new ServedWeir("2g")) {
      return load(
          weir,
          arguments.isEmpty() ? 2_500 : Integer.parseInt(arguments.get(0)),
          arguments.size() > 1 ? Integer.parseInt(arguments.get(1)) : 10_000);
    }
  }

  // Under G1 the metric of allocation misses large arrays, which bypass the young generation.
  static List<Figure> scale() throws Exception {
    try (ServedWeir weir = new ServedWeir("512m -XX:+UseSerialGC")) {
      return scale(weir);
    }
  }

  static List<Figure> stocks() throws Exception {
    Stock petrale = StockFolder.read(ServedWeir.ROOT.resolve("examples/petrale-sole"));
    List<Stock> stocks = IntStream.range(0, STOCKS).mapToObj(i -> copy(petrale, i)).toList();
    try (ServedWeir weir = new ServedWeir("2g")) {
      double seconds =
          assessAll(
              weir,
              stocks.stream()
                  .collect(Collectors.toMap(Stock::id, stock -> Submission.of(stock).encode())));
      return List.of(
          Figure.atMost(
              150, "1,000 stocks like petrale sole through Kafka, with projections", seconds, "s"));
    }
  }

  /** The same stock under another id and seed, so that it needs a fit of its own. */
  static Stock copy(Stock stock, int number) {
    return new Stock(
        "copy-" + number,
        stock.definition().map(defined -> defined.withSampling("seed", number)),
        stock.observations());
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
              json("{'stock':'%s','catches':[{'year':2022,'id':'late','catch':%d}]}", id, i + 1),
              ++revision);
      while (weir.metric("weir_stocks_unanswered") > 0) {
        Thread.sleep(100);
      }
    }
    print("Baseline, a correction that needs a fit", refits);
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
      double fits = weir.metric(FITS);
      double[] seconds = new double[TIMED];
      for (int i = 0; i < TIMED; i++) {
        seconds[i] = timed(weir, id, landing(id, (int) revision), ++revision);
      }
      print(when, seconds);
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
          weir.metric(FITS) - fits);
      if (when.equals("In season")) {
        weir.restart();
        weir.echo(landing(id, 0), 1); // the client's own reconnection is not Weir's delay
      }
    }
    return figures;
  }

  private static List<Figure> load(ServedWeir weir, int rate, int draws)
      throws IOException, InterruptedException {
    List<String> ids = IntStream.range(0, STOCKS).mapToObj(i -> "simulated-" + i).toList();
    assessAll(
        weir, ids.stream().collect(Collectors.toMap(id -> id, id -> simulated(id, 50, 1, draws))));
    double fits = weir.metric(FITS);
    long[] sent = new long[RECORDS];
    long start = System.nanoTime();
    for (int i = 0; i < RECORDS; i++) {
      LockSupport.parkNanos(start + i * 1_000_000_000L / rate - System.nanoTime());
      sent[i] = weir.submit(ids.get(i % STOCKS), landing(ids.get(i % STOCKS), i / STOCKS));
    }
    while (weir.metric("weir_submissions_total") < STOCKS + RECORDS) {
      Thread.sleep(500);
    }
    double entered = (System.nanoTime() - start) / 1e9;
    long[] read =
        IntStream.range(0, RECORDS)
            .mapToLong(i -> weir.await(ids.get(i % STOCKS), 2 + i / STOCKS).nanos())
            .toArray();
    int each = RECORDS / STOCKS;
    double counted =
        ids.stream()
            .mapToDouble(
                id -> requireNonNull(weir.await(id, 1 + each).status().inSeason()).catchAmount())
            .sum();
    double plain = RECORDS / weir.echo(landing(ids.get(0), 0), RECORDS);
    double whole = (Arrays.stream(read).max().orElseThrow() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%,d records of 1 t offered at %,d a second; the last statuses count %,.0f t; %.0f fits%n",
        RECORDS,
        rate,
        counted,
        weir.metric(FITS) - fits);
    System.out.printf(
        Locale.ROOT,
        "All in the ledger after %.1f s (%,.0f a second), and in a status after %.1f s (%,.0f a"
            + " second)%n",
        entered,
        RECORDS / entered,
        whole,
        RECORDS / whole);
    System.out.printf(
        Locale.ROOT,
        "Baseline, through one plain topic: %,.0f a second; Weir is %.3f of it%n",
        plain,
        RECORDS / whole / plain);
    print(
        "Lag from a record to a status that counts it",
        IntStream.range(0, RECORDS).mapToDouble(i -> (read[i] - sent[i]) / 1e9).toArray());
    return List.of(
        Figure.atLeast(
            2000,
            "Landings for 1,000 stocks, until a status counts every one",
            RECORDS / whole,
            "a second"),
        Figure.atMost(0, "Of those, lost", RECORDS - counted, "t"));
  }

  private static double assessAll(ServedWeir weir, Map<String, byte[]> submissions)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    submissions.forEach(weir::submit);
    submissions.keySet().forEach(id -> weir.await(id, 1));
    while (weir.metric("weir_projection_seconds_count") < submissions.size()
        || weir.metric("weir_stocks_unanswered") > 0) {
      Thread.sleep(500);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "%,d stocks assessed in %.0f s%n", submissions.size(), seconds);
    Thread.sleep(1000);
    return seconds;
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
        long sent = weir.submit(id, simulated(id, size.years(), size.fleets(), size.draws()));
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

  private static double timed(ServedWeir weir, String id, byte[] json, long revision)
      throws InterruptedException {
    Thread.sleep(50);
    long sent = weir.submit(id, json);
    return (weir.await(id, revision).nanos() - sent) / 1e9;
  }

  private static byte[] simulated(String id, int years, int fleets, int draws) {
    Random random = new Random(id.hashCode());
    String rows =
        IntStream.range(0, years * fleets)
            .mapToObj(
                i ->
                    "{'year':"
                        + (OPEN_YEAR - years + i / fleets)
                        + ",'fleet':'f"
                        + i % fleets
                        + "','catch':"
                        + (500 + random.nextInt(500))
                        + "}")
            .collect(Collectors.joining(","));
    return json(
        "{'stock':'%s','definition':{'model':'db-sra','sampling':{'draws':%d},'parameters':{'age_at_maturity':4,'natural_mortality':{'prior':'lognormal','mean':0.2,'sd_log':0.4},'depletion_year':%d}},'catches':[%s]}",
        id, draws, OPEN_YEAR, rows);
  }

  private static byte[] landing(String id, int number) {
    return json(
        "{'stock':'%s','catches':[{'year':%d,'id':'landing-%d','catch':1,'complete':false}]}",
        id, OPEN_YEAR, number);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static byte[] json(String form, Object... values) {
    return String.format(Locale.ROOT, form, values)
        .replace('\'', '"')
        .getBytes(StandardCharsets.UTF_8);
  }

  private static void print(String what, double[] seconds) {
    System.out.printf(
        Locale.ROOT,
        "%s: median %,.0f ms, 95th percentile %,.0f ms, longest %,.0f ms%n",
        what,
        1000 * quantile(seconds, 0.5),
        1000 * quantile(seconds, 0.95),
        1000 * quantile(seconds, 1));
  }
}
