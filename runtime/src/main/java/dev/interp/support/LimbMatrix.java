package dev.interp.support;

import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A matrix modulo a large prime. Serves only classes that earlier releases generated. */
public final class LimbMatrix {
  private final LimbSpace space;
  private final LinearMap<BigInteger> map;
  private final int rows;
  private final int columns;

  /** Takes the entries, row after row. */
  public LimbMatrix(Limbs limbs, BigInteger[] entries, int columns) {
    this.columns = columns;
    rows = entries.length / columns;
    space = limbs.space();
    List<Vector<BigInteger>> vectors = new ArrayList<>(rows);
    for (int at = 0; at < entries.length; at += columns) {
      vectors.add(space.of(Arrays.asList(entries).subList(at, at + columns)));
    }
    map = space.matrix(vectors);
  }

  /** Writes the product with {@code values} to {@code out}, which may be the same array. */
  public void apply(BigInteger[] values, BigInteger[] out) {
    Refusals.requireLength("values", columns, values.length);
    Refusals.requireLength("out", rows, out.length);
    Arrays.setAll(out, map.apply(space.of(Arrays.asList(values)))::get);
  }
}
