package org.weir.tests;

import java.nio.file.Path;
import java.util.Map;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.weir.broker.EmbeddedBroker;
import org.weir.broker.Ports;

/** A real broker: in a container where there is Docker, and otherwise in this JVM. */
record TestBroker(String address, boolean embedded, Runnable stop) implements AutoCloseable {

  static TestBroker start(Path directory) {
    return start(directory, Map.of());
  }

  /** The settings are for the embedded broker alone. */
  static TestBroker start(Path directory, Map<String, String> settings) {
    if (DockerClientFactory.instance().isDockerAvailable()) {
      KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");
      container.start();
      return new TestBroker(container.getBootstrapServers(), false, container::stop);
    }
    EmbeddedBroker embedded = EmbeddedBroker.start(directory, Ports.free(), settings);
    return new TestBroker(embedded.address(), true, embedded::close);
  }

  @Override
  public void close() {
    stop.run();
  }
}
