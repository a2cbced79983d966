package org.weir.science.numerics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value worked out when it is first wanted, by one thread, and then kept. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  public Once(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    return orFrom(source);
  }

  /** The same, for a caller that has its own way to the value if it is not yet known. */
  public synchronized T orFrom(Supplier<T> other) {
    if (value == null) {
      value = other.get();
    }
    return value;
  }
}
