package org.weir.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jose4j.lang.JoseException;
import org.weir.broker.Ports;

/** A served Weir that demands tokens, and who signs them. */
record GuardedWeir(Product product, int port, int kafkaPort, Issuer issuer) {
  static GuardedWeir start(Path directory) throws IOException, JoseException {
    Issuer issuer = new Issuer();
    Files.writeString(directory.resolve("keys.json"), issuer.keySet());
    int port = Ports.free();
    int kafkaPort = Ports.free();
    return new GuardedWeir(
        Product.weir(
            directory,
            "serve",
            "--port",
            port,
            "--kafka-port",
            kafkaPort,
            "--auth-key",
            "keys.json",
            "--auth-issuer",
            Issuer.NAME),
        port,
        kafkaPort,
        issuer);
  }

  String kafka() {
    return "127.0.0.1:" + kafkaPort;
  }

  /** The routes, with a token that has these roles for every stock. */
  Api as(String... roles) {
    return new Api(port, issuer.token(roles));
  }
}
