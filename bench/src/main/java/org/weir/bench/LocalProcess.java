package org.weir.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** One of Weir's processes, with its operations routes on a loopback port. */
final class LocalProcess implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(10);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private final int port;

  /** Starts it, and waits until it is ready. */
  LocalProcess(ProcessBuilder builder, int port) throws IOException, InterruptedException {
    this.process = builder.inheritIO().start();
    this.port = port;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    await("/q/health/ready", 200);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Asks for a route every so many milliseconds, until it answers 200. */
  void await(String path, int millis) throws InterruptedException {
    long start = System.nanoTime();
    while (!answers(path)) {
      if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IllegalStateException("Weir never answered " + path);
      }
      Thread.sleep(millis);
    }
  }

  /** The sum of the samples whose names start so. */
  double metric(String prefix) throws IOException, InterruptedException {
    return get("/q/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  /** Stops it in order. */
  void stop() throws InterruptedException {
    process.destroy();
    process.waitFor();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private boolean answers(String path) throws InterruptedException {
    try {
      return get(path).statusCode() == 200;
    } catch (IOException notYetListening) {
      return false;
    }
  }

  private HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return http.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Accept", "text/plain, application/json")
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
