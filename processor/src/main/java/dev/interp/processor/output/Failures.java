package dev.interp.processor.output;

import java.io.IOException;

/** Forwards to {@link dev.interp.processor.input.Failures}. */
public final class Failures {
  private Failures() {}

  /** Returns the cause. */
  public static String of(IOException failure) {
    return dev.interp.processor.input.Failures.of(failure);
  }
}
