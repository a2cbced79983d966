# Added to compose.yaml, this makes Weir demand tokens. Give the files by their full paths.
services:
  weir-ingest: &guarded
    environment:
      WEIR_HTTP_INSECURE: "false"
      MP_JWT_VERIFY_ISSUER: ${WEIR_AUTH_ISSUER:?name the issuer of your tokens}
      MP_JWT_VERIFY_PUBLICKEY_LOCATION: /etc/weir/auth/key.pem
    volumes:
      - ${WEIR_AUTH_KEY:?name the file with the public key}:/etc/weir/auth/key.pem:ro
  weir-dashboard: *guarded
  weir-prometheus:
    volumes:
      - ${WEIR_SCRAPE_TOKEN:?name a file with a reader token}:/etc/weir-token/scrape-token:ro
