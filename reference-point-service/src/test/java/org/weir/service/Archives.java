package org.weir.service;

/** An archive for jobs that hold their own records, and so never ask Kafka. */
public final class Archives {
  private Archives() {}

  public static Archive unconnected() {
    return new Archive(null);
  }
}
