package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Measures what docs/deploy.md says of memory and CPU, and holds each service to its limit. */
@EnabledIfSystemProperty(named = "weir.slow", matches = "true")
class FootprintIT {
  @TempDir Path directory;
  private int sent;

  @Test
  void servicesStayWithinTheirMemoryThroughBurstsOfEveryModel() throws Exception {
    try (Deployed weir = new Deployed(directory)) {
      weir.start(Manifests.SERVICES);
      weir.startGateway();
      System.out.println("FOOTPRINT " + Manifests.SERVICES);
      System.out.println("FOOTPRINT MiB at rest " + peaks(weir));
      burst(weir, "petrale-sole", 20); // for the JIT
      burst(weir, "petrale-sole", 100);
      burst(weir, "simulated-wreckfish", 8);
      burst(weir, "namibian-hake", 4);
      burst(weir, "simulated-goliath", 4);
      List<Long> peaks = peaks(weir);
      System.out.println("FOOTPRINT MiB at most " + peaks);
      for (int i = 0; i < peaks.size(); i++) {
        Pod pod = weir.manifests.pod(Manifests.SERVICES.get(i));
        assertThat(peaks.get(i) << 20).as(pod.name()).isLessThan(pod.memoryLimit());
      }
    }
  }

  private void burst(Deployed weir, String example, int copies) throws IOException {
    Api api = weir.api("gateway");
    List<Object> submit = new ArrayList<>(List.of("submit", "--url", api.url()));
    List<String> stocks = new ArrayList<>();
    for (int i = 0; i < copies; i++) {
      stocks.add("stock-" + sent++);
      submit.add(copy(example, stocks.get(i)));
    }
    List<Long> before = cpu(weir);
    assertThat(
            Product.weir(Map.of("WEIR_TOKEN", api.token()), directory, submit.toArray())
                .finish()
                .status())
        .isZero();
    for (String stock : stocks) {
      String path = "/v1/stocks/" + stock;
      await()
          .atMost(Duration.ofMinutes(10))
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofSeconds(1))
          .until(() -> api.get(path).statusCode() == 200);
      assertThat(Api.json(api.get(path).body()).get("state").asText()).isEqualTo("assessed");
    }
    List<Long> each = new ArrayList<>(cpu(weir));
    for (int i = 0; i < each.size(); i++) {
      each.set(i, (each.get(i) - before.get(i)) / copies);
    }
    System.out.printf("FOOTPRINT CPU ms for each of %d %s %s%n", copies, example, each);
    for (String stock : stocks) {
      assertThat(api.get("/v1/stocks/" + stock + "/report.html").statusCode()).isEqualTo(200);
    }
    assertThat(api.get("/v1/stocks/" + stocks.get(0) + "/draws.csv").statusCode()).isEqualTo(200);
  }

  private Path copy(String example, String id) throws IOException {
    Path folder = Files.createDirectory(directory.resolve(id));
    try (Stream<Path> files = Files.list(Product.ROOT.resolve("examples/" + example))) {
      for (Path file : files.toList()) {
        Files.writeString(
            folder.resolve(file.getFileName()),
            Files.readString(file).replaceFirst("(?m)^id: .*", "id: " + id));
      }
    }
    return folder;
  }

  private static List<Long> cpu(Deployed weir) {
    return Manifests.SERVICES.stream()
        .map(name -> weir.process(name).handle().info().totalCpuDuration().orElseThrow().toMillis())
        .toList();
  }

  /** The most resident memory so far, which only Linux tells. */
  private static List<Long> peaks(Deployed weir) throws IOException {
    List<Long> peaks = new ArrayList<>();
    for (String name : Manifests.SERVICES) {
      String status =
          Files.readString(Path.of("/proc/" + weir.process(name).handle().pid(), "status"));
      peaks.add(Long.parseLong(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) >> 10);
    }
    return peaks;
  }
}
