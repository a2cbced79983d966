package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.weir.broker.EmbeddedBroker;
import org.weir.broker.Ports;

/** The rebuild of a data directory. It takes about a minute, so it is among the slow tests. */
@EnabledIfSystemProperty(named = "weir.slow", matches = "true")
class RebuildDataIT {
  private final Api api = new Api(Ports.free());
  private final int kafkaPort = Ports.free();

  @Test
  void rebuiltDirectoryKeepsThePromises(@TempDir Path directory) throws IOException {
    SimulatedStock stock = new SimulatedStock("simulated-rebuilt");
    Random random = new Random(3);
    for (boolean rebuilt : List.of(false, true)) {
      try (Product weir =
          Product.weir(
              directory,
              "serve",
              "--port",
              api.port(),
              "--kafka-port",
              kafkaPort,
              "--data",
              "data")) {
        weir.awaitReady(api.port());
        IntStream.range(0, 5).forEach(i -> api.accept(stock.id(), stock.next(random)));
        Promises.assertKept(
            List.of(stock), api, new Topics(EmbeddedBroker.address(kafkaPort)), directory);
      }
      if (!rebuilt) {
        Product.Ended ended = Product.weir(directory, "rebuild", "--data", "data").finish();
        assertThat(ended.err()).contains("rebuilt from 5 submissions");
        assertThat(ended.status()).isZero();
      }
    }
  }
}
