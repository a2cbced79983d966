package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weir.broker.Ports;

/** The ways to get Weir that take minutes to check. The clones are of the last commit. */
@EnabledIfSystemProperty(named = "weir.slow", matches = "true")
class ReleaseIT {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void archiveRunsTheMainJob(int version) throws IOException {
    Installation.unpack(directory).requireMainJob(jdk(version));
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 25})
  void cloneBuildsItselfAndRunsTheMainJob(int version) throws IOException {
    Path clone = gitClone();
    new Installation(clone, clone.resolve("weir"), directory).requireMainJob(jdk(version));
  }

  /** With no base image and no container engine: the layers are unpacked, and run on this Java. */
  @Test
  void imagesHoldServicesThatAssessAStock() throws IOException {
    Path clone = gitClone();
    Installation.succeed(
        directory,
        "mvn",
        "-B",
        "-f",
        clone,
        "package",
        "jib:buildTar",
        "-DskipTests",
        "-Djib.from.image=scratch",
        "-Djib.disableUpdateChecks=true");
    Map<String, Api> apis = new HashMap<>();
    List<Product> running = new ArrayList<>();
    try (TestBroker broker = TestBroker.start(directory.resolve("kafka"))) {
      try {
        for (String name : Manifests.SERVICES) {
          int port = Ports.free();
          apis.put(name, new Api(port));
          running.add(run(clone, name, port, broker.address()));
          running.get(running.size() - 1).awaitReady(port);
        }
        Product.weir(directory, "submit", Product.PETRALE, "--url", apis.get("ingest").url())
            .finish();
        assertThat(apis.get("dashboard").awaitRevision("petrale-sole", 1).get("state").asText())
            .isEqualTo("assessed");
      } finally {
        running.forEach(Product::kill);
      }
    }
  }

  private Product run(Path clone, String name, int port, String bootstrap) throws IOException {
    Path root = Files.createDirectory(directory.resolve(name));
    Installation.succeed(root, "tar", "-xf", clone.resolve(name + "-service/target/jib-image.tar"));
    JsonNode image = Api.json(Files.readString(root.resolve("manifest.json"))).get(0);
    assertThat(image.at("/RepoTags/0").asText())
        .isEqualTo("weir-" + name + "-service:" + System.getProperty("weir.version"));
    for (JsonNode layer : image.get("Layers")) {
      Installation.succeed(root, "tar", "-xf", layer.asText());
    }
    assertThat(root.resolve("app/libs")).as("a second copy of the libraries").doesNotExist();
    JsonNode config = Api.json(Files.readString(root.resolve(image.get("Config").asText())));
    assertThat(config.at("/config/User").asText()).isEqualTo("10001:10001");
    List<String> command = new ArrayList<>();
    for (JsonNode word : config.at("/config/Entrypoint")) {
      command.add(word.asText().startsWith("/") ? root + word.asText() : word.asText());
    }
    return Product.start(
        Map.of(
            "KAFKA_BOOTSTRAP_SERVERS",
            bootstrap,
            "QUARKUS_HTTP_HOST",
            Ports.LOOPBACK,
            "QUARKUS_HTTP_PORT",
            Integer.toString(port)),
        root,
        command.toArray());
  }

  private Path gitClone() {
    Path clone = directory.resolve("a clone");
    Installation.succeed(directory, "git", "clone", "-q", Product.ROOT.toUri(), clone);
    return clone;
  }

  private static Path jdk(int version) throws IOException {
    String setting = "weir.jdk" + version;
    if (System.getProperty(setting) != null) {
      return Path.of(System.getProperty(setting));
    }
    Path usual = Path.of("/usr/lib/jvm");
    try (Stream<Path> homes = Files.isDirectory(usual) ? Files.list(usual) : Stream.empty()) {
      for (Path home : homes.toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
          return home;
        }
      }
    }
    throw new AssertionError(
        "There is no JDK " + version + " in " + usual + ". Name one with -D" + setting + "=DIR.");
  }
}
