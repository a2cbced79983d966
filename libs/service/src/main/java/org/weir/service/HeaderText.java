package org.weir.service;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/** Record headers as UTF-8 text. */
final class HeaderText {
  private HeaderText() {}

  /** The last of that name; empty if there is none, or it has no value. */
  static Optional<String> read(Headers headers, String name) {
    return Optional.ofNullable(headers.lastHeader(name))
        .map(Header::value)
        .map(value -> new String(value, StandardCharsets.UTF_8));
  }

  /** The same, if it has the given form. */
  static Optional<Matcher> read(Headers headers, String name, Pattern form) {
    return read(headers, name).map(form::matcher).filter(Matcher::matches);
  }

  static void add(Headers headers, String name, String text) {
    headers.add(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
