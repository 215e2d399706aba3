package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;

/** The vectors over Q. */
final class ExactSpace extends Space<Rational> {
  static final ExactSpace INSTANCE = new ExactSpace();

  /** A matrix's entries are about as long as its rows, so only a small one is worth keeping. */
  private static final Costs COSTS = new Costs(50, 50, Double.POSITIVE_INFINITY, 1 << 12);

  private ExactSpace() {
    super(Rational.FIELD);
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public Vector<Rational> zeros(int size) {
    return new ExactVector(size);
  }
}
