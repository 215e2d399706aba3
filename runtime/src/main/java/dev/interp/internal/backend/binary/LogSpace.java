package dev.interp.internal.backend.binary;

import dev.interp.field.BinaryField;
import dev.interp.internal.kernel.logtable.LogLoops;
import dev.interp.internal.kernel.logtable.LogMatrix;
import dev.interp.internal.shard.LogTables;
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

  final int bits;
  final long polynomial;
  final LogTables tables;
  final LogLoops loops;
  private final Costs costs;

  public LogSpace(BinaryField field) {
    super(field);
    bits = field.bits();
    polynomial = field.polynomial();
    tables = new LogTables(bits, (int) polynomial);
    loops = new LogLoops(tables);
    costs = new Costs(0.01 * field.bits(), 2 * LOOKUP, 0.75 * field.bits(), 1 << 20);
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public double pairCost(Vector<Long> points, Vector<Long> nodes) {
    return LOOKUP * LogLoops.lookups(LongVector.entries(points), LongVector.entries(nodes));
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
    return all >>> bits == 0;
  }

  @Override
  public LinearMap<Long> matrix(List<Vector<Long>> rows) {
    long[][] arrays = new long[rows.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = LongVector.entries(rows.get(i));
    }
    LogMatrix matrix = new LogMatrix(tables, polynomial, arrays);
    return new LinearMap<>() {
      @Override
      public Vector<Long> apply(Vector<Long> values) {
        return wrap(matrix.apply(LongVector.entries(values)));
      }
    };
  }
}
