package org.weir.service;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Headers;

/** Where on weir.draws the posterior of a result lies. It travels as a record header. */
public record DrawsPosition(int partition, long offset) {
  private static final String HEADER = "weir-draws";
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}):(\\d{1,18})");

  public static Optional<DrawsPosition> from(Headers headers) {
    return HeaderText.read(headers, HEADER, FORM)
        .map(
            parts ->
                new DrawsPosition(
                    Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2))));
  }

  public void addTo(Headers headers) {
    HeaderText.add(headers, HEADER, partition + ":" + offset);
  }
}
