package dev.interp.support;

import dev.interp.engine.vector.Lazy;
import dev.interp.field.BigFp;
import dev.interp.internal.basis.CosetTree;
import dev.interp.internal.text.Refusals;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Barycentric evaluation modulo a large prime, on limbs and with no inversion. Immutable. */
public final class LimbBasis {
  private final Limbs limbs;
  private final long[][] nodes;
  private final long[][] weights;
  private final long[] one;
  private final @Nullable Lazy<Folds> folds;

  /** The value at each node. */
  private interface Values {
    void read(int index, long[] out);
  }

  /** A coset and its {@link CosetTree#halvedInverses}, lifted. */
  private record Folds(CosetTree<BigInteger> tree, List<long[]> slopes) {}

  /** Takes the canonical nodes and their weights. */
  public LimbBasis(Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    this.limbs = limbs;
    this.nodes = limbs.factors(nodes);
    this.weights = limbs.factors(weights);
    one = limbs.factor(BigInteger.ONE);
    List<BigInteger> coset = List.of(nodes);
    BigInteger firstWeight = weights[0];
    folds =
        layout.folds(nodes.length)
            ? new Lazy<>(() -> folds(limbs, coset, firstWeight, layout))
            : null;
  }

  private static Folds folds(
      Limbs limbs, List<BigInteger> coset, BigInteger firstWeight, Layout layout) {
    CosetTree<BigInteger> tree =
        new CosetTree<>(BigFp.of(limbs.modulus), coset, layout == Layout.BIT_REVERSED_COSET);
    return new Folds(tree, tree.halvedInverses(firstWeight).stream().map(limbs::factor).toList());
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public BigInteger interpolate(BigInteger[] values, BigInteger x) {
    Refusals.requireLength("values", nodes.length, values.length);
    return limbs.toInteger(interpolate((i, out) -> limbs.read(values[i], out), limbs.factor(x)));
  }

  /** Does the same on packed elements, and refuses one that is not below the modulus. */
  public byte[] interpolate(byte[] values, byte[] x, ByteOrder order) {
    boolean bigEndian = Objects.requireNonNull(order, "order").equals(ByteOrder.BIG_ENDIAN);
    requirePacked("values", nodes.length, values);
    requirePacked("x", 1, x);
    long[] point = new long[limbs.count];
    if (!limbs.read(x, 0, bigEndian, point)) {
      throw notBelowModulus("x", order);
    }
    Values unpacked =
        (i, out) -> {
          if (!limbs.read(values, i, bigEndian, out)) {
            throw notBelowModulus("element " + i + " of values", order);
          }
        };
    return limbs.toBytes(interpolate(unpacked, limbs.lift(point)), bigEndian);
  }

  private long[] interpolate(Values values, long[] x) {
    return folds == null ? sumFractions(values, x) : fold(folds.get(), values, x);
  }

  /** Returns every basis polynomial at x, from prefix and suffix products. */
  public BigInteger[] lagrange(BigInteger x) {
    long[] point = limbs.factor(x);
    long[][] partial = new long[nodes.length][limbs.count];
    long[] product = one.clone();
    for (int i = 0; i < nodes.length; i++) {
      limbs.multiply(weights[i], product, partial[i]);
      limbs.multiplyAdd(point, nodes[i], product, limbs.zero, product);
    }
    BigInteger[] result = new BigInteger[nodes.length];
    // This product is not lifted, so neither are the results.
    limbs.read(BigInteger.ONE, product);
    for (int i = nodes.length - 1; i >= 0; i--) {
      limbs.multiply(partial[i], product, partial[i]);
      result[i] = limbs.toInteger(partial[i]);
      limbs.multiplyAdd(point, nodes[i], product, limbs.zero, product);
    }
    return result;
  }

  /** Returns the numerator of the sum of w_i y_i / (x - x_i): four products a node. */
  private long[] sumFractions(Values values, long[] x) {
    long[] numerator = new long[limbs.count];
    long[] denominator = one.clone();
    long[] term = new long[limbs.count];
    for (int i = 0; i < nodes.length; i++) {
      values.read(i, term);
      limbs.multiply(term, weights[i], term);
      limbs.multiply(term, denominator, term);
      limbs.multiplyAdd(x, nodes[i], numerator, term, numerator);
      limbs.multiplyAdd(x, nodes[i], denominator, limbs.zero, denominator);
    }
    return numerator;
  }

  /**
   * Folds the values a and b at t and -t into b + (a - b)(x/2t + 1/2) at t^2, and goes on with x^2:
   * two products a node. A value grows by under 2p a level, and the blend is below 3p.
   */
  private long[] fold(Folds coset, Values values, long[] x) {
    int n = nodes.length;
    int levels = Integer.numberOfTrailingZeros(n);
    long[][] powers = new long[levels][limbs.count];
    powers[0] = x;
    for (int level = 1; level < levels; level++) {
      limbs.multiply(powers[level - 1], powers[level - 1], powers[level]);
    }
    long[][] stack = new long[levels + 1][limbs.count];
    long[] blend = new long[limbs.count];
    long[] half = coset.slopes().get(0);
    for (int leaf = 0, top = 0; leaf < n; leaf++, top++) {
      values.read(coset.tree().position(leaf), stack[top]);
      for (int k = n + leaf, level = 0; k % 2 == 1 && k > 1; k /= 2, level++, top--) {
        limbs.multiplyAdd(powers[level], limbs.zero, coset.slopes().get(k / 2), half, blend);
        limbs.multiplyAdd(stack[top - 1], stack[top], blend, stack[top], stack[top - 1]);
      }
    }
    return stack[0];
  }

  private void requirePacked(String name, int elements, byte[] packed) {
    int each = limbs.packedLength();
    if (packed.length != elements * each) {
      throw new IllegalArgumentException(
          "expected "
              + elements * each
              + " bytes in "
              + name
              + ", "
              + each
              + " for each element, but got "
              + packed.length);
    }
  }

  private static IllegalArgumentException notBelowModulus(String what, ByteOrder order) {
    return new IllegalArgumentException(what + ", read as " + order + ", is not below the modulus");
  }
}
