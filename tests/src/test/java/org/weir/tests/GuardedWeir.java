package org.weir.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.weir.broker.Ports;

/** A served Weir that demands tokens, and the key that signs them. */
record GuardedWeir(Product product, int port, int kafkaPort, RsaJsonWebKey key) {
  private static final String ISSUER = "pages";

  static GuardedWeir start(Path directory) throws IOException, JoseException {
    RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    key.setKeyId("only");
    Files.writeString(directory.resolve("keys.json"), new JsonWebKeySet(key).toJson());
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
            ISSUER),
        port,
        kafkaPort,
        key);
  }

  String kafka() {
    return "127.0.0.1:" + kafkaPort;
  }

  /** The routes, with a token that has these roles for every stock. */
  Api as(String... roles) {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(ISSUER);
    claims.setSubject("analyst");
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(60);
    claims.setStringListClaim("groups", List.of(roles));
    claims.setStringListClaim("stocks", "*");
    JsonWebSignature signed = new JsonWebSignature();
    signed.setAlgorithmHeaderValue("RS256");
    signed.setKeyIdHeaderValue(key.getKeyId());
    signed.setKey(key.getPrivateKey());
    signed.setPayload(claims.toJson());
    try {
      return new Api(port, signed.getCompactSerialization());
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }
}
