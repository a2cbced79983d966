package org.weir.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.weir.broker.EmbeddedBroker;
import org.weir.broker.Ports;
import org.weir.events.Run;
import org.weir.events.Topic;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Stock;
import org.weir.service.Stamp;

/**
 * Fits a second by one sampler process and then by two, each held to a core of its own by taskset.
 * The broker is in this process, and shares those cores.
 */
final class SamplersBenchmark {
  private static final int PARTITIONS = 12;
  private static final int FITS_EACH = 400;

  private final Stock petrale = StockFolder.read(ServedWeir.ROOT.resolve("examples/petrale-sole"));
  private final List<LocalProcess> samplers = new ArrayList<>();
  private int sent;

  private SamplersBenchmark() {}

  static List<Figure> figures() throws IOException, InterruptedException {
    SamplersBenchmark bench = new SamplersBenchmark();
    Path data = Files.createTempDirectory("weir-bench");
    // A cluster leaves flushing to its replicas.
    Map<String, String> unflushed =
        Map.of("log.flush.interval.messages", Long.toString(Long.MAX_VALUE));
    double[] rates = new double[2];
    try (EmbeddedBroker broker = EmbeddedBroker.start(data, Ports.free(), unflushed);
        KafkaProducer<String, byte[]> producer =
            new KafkaProducer<>(
                Map.of("bootstrap.servers", broker.address(), "batch.size", "262144"),
                new StringSerializer(),
                new ByteArraySerializer())) {
      try {
        for (int core = 0; core < rates.length; core++) {
          bench.addSampler(core, broker.address());
          bench.fitsASecond(producer); // for the JIT
          bench.fitsASecond(producer);
          rates[core] = bench.fitsASecond(producer);
        }
      } finally {
        bench.samplers.forEach(LocalProcess::close);
      }
    } finally {
      ServedWeir.delete(data);
    }
    System.out.printf(
        Locale.ROOT,
        "Fits of petrale sole a second: %.1f by one sampler, %.1f by two%n",
        rates[0],
        rates[1]);
    return List.of(
        Figure.atLeast(
            1.7, "Fits by two sampler processes, over one", rates[1] / rates[0], "times"));
  }

  private void addSampler(int core, String bootstrap) throws IOException, InterruptedException {
    int port = Ports.free();
    samplers.add(
        new LocalProcess(
            new ProcessBuilder(
                "taskset",
                "-c",
                Integer.toString(core),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Dquarkus.log.level=WARN",
                "-Dquarkus.http.host=127.0.0.1",
                "-Dquarkus.http.port=" + port,
                "-Dkafka.bootstrap.servers=" + bootstrap,
                "-jar",
                ServedWeir.ROOT
                    .resolve("sampler-service/target/quarkus-app/quarkus-run.jar")
                    .toString()),
            port));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // a lost record shows as a missing fit
  private double fitsASecond(KafkaProducer<String, byte[]> producer)
      throws IOException, InterruptedException {
    List<ProducerRecord<String, byte[]>> runs =
        Stream.generate(this::nextRun).limit((long) FITS_EACH * samplers.size()).toList();
    long start = System.nanoTime();
    runs.forEach(producer::send);
    for (double fits = 0; fits < sent; ) {
      if (System.nanoTime() - start > LocalProcess.PATIENCE.toNanos()) {
        throw new IllegalStateException("the samplers made only " + fits + " of " + sent + " fits");
      }
      Thread.sleep(sent - fits > 60 ? 800 : 100);
      fits = 0;
      for (LocalProcess sampler : samplers) {
        fits += sampler.metric("weir_fit_seconds_count");
      }
    }
    double rate = runs.size() / ((System.nanoTime() - start) / 1e9);
    System.out.printf(Locale.ROOT, "  %d of them: %.1f fits a second%n", samplers.size(), rate);
    return rate;
  }

  private ProducerRecord<String, byte[]> nextRun() {
    Run run = Run.of(1, Submissions.copy(petrale, sent));
    ProducerRecord<String, byte[]> record =
        new ProducerRecord<>(
            Topic.RUNS.topicName(), sent++ % PARTITIONS, run.stock().id(), run.encode());
    Stamp.of(run).addTo(record.headers());
    return record;
  }
}
