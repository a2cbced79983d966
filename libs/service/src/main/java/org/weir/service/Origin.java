package org.weir.service;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/**
 * Where a record's revision came from. Each stage copies it from the record it reads to those it
 * writes, as headers.
 *
 * @param submitted the time stamp of the submission, in milliseconds since 1970
 * @param trace the W3C {@code traceparent} of the step that wrote the record
 */
public record Origin(OptionalLong submitted, Optional<String> trace) {
  public static final Origin UNKNOWN = new Origin(OptionalLong.empty(), Optional.empty());

  static final String TRACE = "traceparent";
  private static final String SUBMITTED = "weir-submitted";
  private static final Pattern MILLIS = Pattern.compile("\\d{1,15}");
  private static final int LONGEST_HEADER = 100;

  public static Origin from(Headers headers) {
    return new Origin(
        text(headers, SUBMITTED).filter(MILLIS.asMatchPredicate()).stream()
            .mapToLong(Long::parseLong)
            .findFirst(),
        text(headers, TRACE));
  }

  public Origin submittedAt(long millis) {
    return new Origin(OptionalLong.of(millis), trace);
  }

  public void addTo(Headers headers) {
    submitted.ifPresent(
        millis -> headers.add(SUBMITTED, Long.toString(millis).getBytes(StandardCharsets.UTF_8)));
    trace.ifPresent(parent -> headers.add(TRACE, parent.getBytes(StandardCharsets.UTF_8)));
  }

  private static Optional<String> text(Headers headers, String name) {
    return Optional.ofNullable(headers.lastHeader(name))
        .map(Header::value)
        .filter(value -> value.length <= LONGEST_HEADER)
        .map(value -> new String(value, StandardCharsets.UTF_8));
  }
}
