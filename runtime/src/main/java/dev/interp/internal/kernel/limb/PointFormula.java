package dev.interp.internal.kernel.limb;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The value at one point of the polynomial with given values at fixed nodes. Immutable. A formula
 * inverts nothing, reads each value once, and neither branches on it nor allocates for it.
 */
public abstract class PointFormula {
  final Montgomery numbers;
  private final int size;

  /** The value at each node. */
  interface Values {
    void read(int index, long[] out);
  }

  PointFormula(Montgomery numbers, int size) {
    this.numbers = numbers;
    this.size = size;
  }

  /** Returns the best formula for these distinct canonical nodes. A coset needs no weights. */
  public static PointFormula of(
      Montgomery numbers, BigInteger[] nodes, Supplier<BigInteger[]> weights) {
    PointFormula folding = CosetFolding.find(numbers, nodes);
    return folding != null ? folding : new FractionSum(numbers, nodes, weights.get());
  }

  /** Returns the formula for a coset of 2^k nodes, in natural or in bit-reversed order. */
  public static PointFormula folding(Montgomery numbers, BigInteger[] nodes) {
    return Objects.requireNonNull(CosetFolding.find(numbers, nodes), "the nodes are no such coset");
  }

  /** Returns the formula for any nodes. */
  public static PointFormula fractions(
      Montgomery numbers, BigInteger[] nodes, BigInteger[] weights) {
    return new FractionSum(numbers, nodes, weights);
  }

  /** Returns the value at an x that is in Montgomery form. */
  abstract long[] apply(Values values, long[] x);

  /** Returns the value at x, given as many values as nodes. */
  public final BigInteger interpolate(BigInteger[] values, BigInteger x) {
    Values integers =
        new Values() {
          @Override
          public void read(int index, long[] out) {
            numbers.read(values[index], out);
          }
        };
    return numbers.toInteger(apply(integers, numbers.factor(x)));
  }

  /**
   * Returns the value at x for packed elements, and refuses a wrong length or too large an element.
   */
  public final byte[] interpolate(byte[] values, byte[] x, ByteOrder order) {
    LimbCodec codec = numbers.codec;
    ByteBuffer packed = LimbCodec.view(values, order);
    codec.requirePacked("values", size, values);
    long[] point = numbers.newNumber();
    codec.unpack("x", x, order, point);
    Values unpacked =
        new Values() {
          @Override
          public void read(int index, long[] out) {
            codec.unpack("values", packed, index, out, 0);
          }
        };
    return codec.pack(numbers.canonical(apply(unpacked, numbers.toMontgomery(point))), 0, order);
  }
}
