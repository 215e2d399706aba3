package dev.interp.cli.fit;

import java.util.Locale;

/** The choices of {@code --method}. */
public enum Method {
  DIFFERENCES,
  GAUSS,
  LAGRANGE,
  BARYCENTRIC,
  NEWTON,
  CONSECUTIVE,
  FAST;

  /** Returns the name as it is typed. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
