package org.weir.service;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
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
  private static final int LONGEST_TRACE = 100;

  public static Origin from(Headers headers) {
    return new Origin(
        HeaderText.read(headers, SUBMITTED, MILLIS).stream()
            .mapToLong(millis -> Long.parseLong(millis.group()))
            .findFirst(),
        HeaderText.read(headers, TRACE).filter(parent -> parent.length() <= LONGEST_TRACE));
  }

  public Origin submittedAt(long millis) {
    return new Origin(OptionalLong.of(millis), trace);
  }

  public void addTo(Headers headers) {
    submitted.ifPresent(millis -> HeaderText.add(headers, SUBMITTED, Long.toString(millis)));
    trace.ifPresent(parent -> HeaderText.add(headers, TRACE, parent));
  }
}
