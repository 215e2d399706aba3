package dev.interp.internal.backend.bigbinary;

import dev.interp.field.BinaryField;
import dev.interp.internal.kernel.carryless.BinaryModulus;
import dev.interp.internal.kernel.carryless.ShortModulus;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.LongSpace;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The vectors of GF(2^k) on longs, where k is too large for tables of logarithms. */
public final class CarrylessWords extends LongSpace {
  final ShortModulus modulus;
  private final BinaryField binary;
  private final Costs costs;
  private volatile @Nullable PlaneSpace<Long> planes;

  public CarrylessWords(BinaryField field) {
    super(field);
    binary = field;
    modulus = new ShortModulus(new BinaryModulus(BigInteger.valueOf(field.polynomial())));
    // These are the planes' costs, which a short call should not load the planes to learn.
    costs = new Costs(8, 20, field.bits() % 8 == 0 ? 15 : 40, 1 << 20);
  }

  /** Returns the same field on planes, made on first use. Threads that race make equal ones. */
  PlaneSpace<Long> planes() {
    PlaneSpace<Long> made = planes;
    if (made == null) {
      made = PlaneSpace.of(binary);
      planes = made;
    }
    return made;
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public double pairCost(Vector<Long> points, Vector<Long> nodes) {
    return costs.product()
        * ShortModulus.multiplications(LongVector.entries(points), LongVector.entries(nodes));
  }

  @Override
  public double formulaCost(Vector<Long> points, Vector<Long> nodes) {
    return 3 * costs.product() * points.size() * nodes.size();
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new CarrylessVector(this, entries);
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    long all = 0;
    for (long number : numbers) {
      all |= number;
    }
    return all >>> binary.bits() == 0;
  }
}
