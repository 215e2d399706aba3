package dev.interp.internal.vector;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed on first use. Threads that race compute equal values, and one is kept.
 *
 * @param <T> the type of the value
 */
public final class Lazy<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  /** Takes the computation, without running it. */
  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  /** Returns the value. */
  public T get() {
    T result = value;
    if (result == null) {
      result = computation.get();
      value = result;
    }
    return result;
  }
}
