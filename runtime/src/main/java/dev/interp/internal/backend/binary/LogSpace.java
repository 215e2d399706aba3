package dev.interp.internal.backend.binary;

import dev.interp.field.BinaryField;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.LongSpace;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import java.util.List;

/** The vectors of GF(2^k) for k up to 16, which multiply by tables and so index by their values. */
public final class LogSpace extends LongSpace {
  /** A look-up for a pair of entries, in the units of {@link Costs}. */
  private static final double LOOKUP = 0.4;

  final BinaryField binary;
  final Logarithms tables;
  private final Costs costs;

  public LogSpace(BinaryField field) {
    super(field);
    binary = field;
    tables = new Logarithms(field);
    costs = new Costs(0.01 * field.bits(), 2 * LOOKUP, 0.75 * field.bits(), 1 << 20);
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public double pairCost(Vector<Long> points, Vector<Long> nodes) {
    return LOOKUP * Subspace.steps(LongVector.entries(points), LongVector.entries(nodes));
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new LogVector(this, entries);
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    long all = 0;
    for (long number : numbers) {
      all |= number;
    }
    return all >>> binary.bits() == 0;
  }

  @Override
  public LinearMap<Long> matrix(List<Vector<Long>> rows) {
    if (PackedMatrix.pays(binary.bits(), rows.size(), rows.get(0).size())) {
      return new PackedMatrix(this, rows);
    }
    int[][] logs = rows.stream().map(LongVector::entries).map(tables::of).toArray(int[][]::new);
    return values -> {
      int[] column = tables.of(LongVector.entries(values));
      long[] image = new long[logs.length];
      for (int i = 0; i < image.length; i++) {
        image[i] = dot(logs[i], column, tables.exp);
      }
      return wrap(image);
    };
  }

  private static int dot(int[] a, int[] b, char[] exp) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum ^= exp[a[i] + b[i]];
    }
    return sum;
  }
}
