package dev.interp.support;

import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.kernel.limb.PointFormula;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lagrange's formula on limbs. Serves only classes that earlier releases generated. */
public final class LimbBasis {
  private final int size;
  private final Limbs limbs;
  private final BigInteger[] nodes;
  private final Supplier<BigInteger[]> weights;

  // Threads that race compute equal values.
  private volatile @Nullable PointFormula formula;
  private volatile @Nullable List<Vector<BigInteger>> nodesAndWeights;

  /**
   * Keeps the canonical nodes. A coset of 2^k nodes interpolates without asking for its weights.
   */
  public LimbBasis(Limbs limbs, BigInteger[] nodes, Supplier<BigInteger[]> weights) {
    this.limbs = limbs;
    this.nodes = nodes;
    this.weights = weights;
    size = nodes.length;
  }

  /** Keeps the canonical nodes and their weights, and ignores the layout. */
  public LimbBasis(Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    this(limbs, nodes, () -> weights);
  }

  private PointFormula formula() {
    PointFormula known = formula;
    if (known == null) {
      known = PointFormula.of(limbs.numbers, nodes, weights);
      formula = known;
    }
    return known;
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public BigInteger interpolate(BigInteger[] values, BigInteger x) {
    Refusals.requireLength("values", size, values.length);
    return formula().interpolate(values, x);
  }

  /** Returns the value at x from packed elements, and refuses one that is not below the modulus. */
  public byte[] interpolate(byte[] values, byte[] x, ByteOrder order) {
    return formula().interpolate(values, x, order);
  }

  /** Returns every basis polynomial at x. */
  public BigInteger[] lagrange(BigInteger x) {
    LimbSpace space = limbs.space();
    List<Vector<BigInteger>> known = nodesAndWeights;
    if (known == null) {
      known = List.of(space.of(Arrays.asList(nodes)), space.of(Arrays.asList(weights.get())));
      nodesAndWeights = known;
    }
    Vector<BigInteger> basis = known.get(0).lagrange(space.field().reduce(x), known.get(1));
    return basis.toList().toArray(new BigInteger[size]);
  }
}
