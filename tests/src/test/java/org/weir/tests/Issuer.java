package org.weir.tests;

import java.security.KeyPair;
import java.util.Base64;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.keys.RsaKeyUtil;
import org.jose4j.lang.JoseException;

/** An identity provider with a key of its own. */
final class Issuer {
  static final String NAME = "test-issuer";

  private final KeyPair keys;

  Issuer() throws JoseException {
    keys = new RsaKeyUtil().generateKeyPair(2048);
  }

  static String pem(String kind, byte[] encoded) {
    return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
        .formatted(kind, Base64.getMimeEncoder().encodeToString(encoded));
  }

  String publicKey() {
    return pem("PUBLIC KEY", keys.getPublic().getEncoded());
  }

  /** A token for every stock. */
  String token(String... roles) throws JoseException {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(NAME);
    claims.setSubject(String.join("-", roles));
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(120);
    claims.setStringListClaim("groups", roles);
    claims.setClaim("stocks", "*");
    JsonWebSignature signed = new JsonWebSignature();
    signed.setAlgorithmHeaderValue("RS256");
    signed.setKey(keys.getPrivate());
    signed.setPayload(claims.toJson());
    return signed.getCompactSerialization();
  }
}
