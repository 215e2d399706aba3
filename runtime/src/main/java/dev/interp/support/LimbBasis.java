package dev.interp.support;

import dev.interp.internal.kernel.limb.PointFormula;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Lazy;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;

/** Barycentric evaluation modulo a large prime, on limbs and with no inversion. Immutable. */
public final class LimbBasis {
  private final int size;
  private final Lazy<PointFormula> formula;
  private final Lazy<Vector<BigInteger>> nodes;
  private final Lazy<Vector<BigInteger>> weights;

  /** Takes the canonical nodes over. A coset of 2^k nodes interpolates without its weights. */
  public LimbBasis(Limbs limbs, BigInteger[] nodes, Supplier<BigInteger[]> weights) {
    size = nodes.length;
    formula = new Lazy<>(() -> PointFormula.of(limbs.numbers, nodes, weights));
    this.nodes = new Lazy<>(() -> limbs.space().of(Arrays.asList(nodes)));
    this.weights = new Lazy<>(() -> limbs.space().of(Arrays.asList(weights.get())));
  }

  /** Serves classes that name their layout, which is now read from the nodes. */
  public LimbBasis(Limbs limbs, BigInteger[] nodes, BigInteger[] weights, Layout layout) {
    this(limbs, nodes, () -> weights);
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public BigInteger interpolate(BigInteger[] values, BigInteger x) {
    Refusals.requireLength("values", size, values.length);
    return formula.get().interpolate(values, x);
  }

  /** Does the same on packed elements, and refuses one that is not below the modulus. */
  public byte[] interpolate(byte[] values, byte[] x, ByteOrder order) {
    return formula.get().interpolate(values, x, order);
  }

  /** Returns every basis polynomial at x. */
  public BigInteger[] lagrange(BigInteger x) {
    Vector<BigInteger> points = nodes.get();
    BigInteger[] basis = new BigInteger[size];
    Arrays.setAll(basis, points.lagrange(points.space().field().reduce(x), weights.get())::get);
    return basis;
  }
}
