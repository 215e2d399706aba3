package dev.interp.benchmarks;

import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;

/** The work to time. Its inputs and tables are made before the clock starts. */
public interface Task {
  Object run();

  /** Converts what {@link #run} returned to the form that all sides share. This is not timed. */
  default Object results(Object returned) {
    return returned;
  }

  /** Returns a task whose results need converting. */
  static <T> Task converted(Supplier<T> work, Function<T, Object> conversion) {
    return new Task() {
      @Override
      public Object run() {
        return work.get();
      }

      @Override
      @SuppressWarnings("unchecked") // The work returned it.
      public Object results(Object returned) {
        return conversion.apply((T) returned);
      }
    };
  }

  /** Calls f on each argument. A JVM runs one side only, so f is inlined as a direct call is. */
  static Task each(long p, int count, LongUnaryOperator f) {
    long[] xs = Inputs.arguments(p, count);
    long[] out = new long[count];
    return () -> {
      for (int i = 0; i < xs.length; i++) {
        out[i] = f.applyAsLong(xs[i]);
      }
      return out;
    };
  }
}
