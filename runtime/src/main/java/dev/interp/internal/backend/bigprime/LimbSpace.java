package dev.interp.internal.backend.bigprime;

import dev.interp.field.BigFp;
import dev.interp.internal.kernel.limb.GapLoops;
import dev.interp.internal.kernel.limb.LimbCodec;
import dev.interp.internal.kernel.limb.LimbConvolution;
import dev.interp.internal.kernel.limb.LimbModulus;
import dev.interp.internal.kernel.limb.PairedRows;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The vectors modulo a prime above 2^64. */
public final class LimbSpace extends Space<BigInteger> {
  /** From about this size on, a walk through a tree measured as fast as the matrix. */
  private static final int MATRIX_ENTRIES = 1 << 18;

  /** 32 MB. */
  private static final int MATRIX_LIMBS = 1 << 22;

  final LimbModulus modulus;
  private final Costs costs;

  private LimbSpace(BigFp field) {
    super(field);
    modulus = LimbModulus.of(field.modulus());
    costs =
        new Costs(
            0.7 * modulus.termCost(),
            modulus.productCost(),
            LimbConvolution.transformCost(modulus),
            Math.min(MATRIX_ENTRIES, MATRIX_LIMBS / modulus.count()));
  }

  /** Returns the space of a field whose prime is above 2^64. */
  public static LimbSpace of(BigFp field) {
    if (field.modulus().bitLength() <= Long.SIZE) {
      throw new IllegalArgumentException("the prime " + field.modulus() + " is below 2^64");
    }
    return new LimbSpace(field);
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public double pairCost(Vector<BigInteger> points, Vector<BigInteger> nodes) {
    GapLoops loops = GapLoops.of(modulus, LimbVector.limbs(points), LimbVector.limbs(nodes));
    return loops.cost() * points.size() * nodes.size();
  }

  @Override
  public Vector<BigInteger> zeros(int size) {
    return wrap(newLimbs(size));
  }

  long[] newLimbs(int size) {
    return SpareLimbs.take(Math.multiplyExact(size, modulus.count()));
  }

  LimbVector wrap(long[] limbs) {
    return new LimbVector(this, limbs);
  }

  @Override
  public Vector<BigInteger> of(List<BigInteger> elements) {
    long[] limbs = newLimbs(elements.size());
    int at = 0;
    for (BigInteger element : elements) {
      modulus.codec().read(element, limbs, at);
      at += modulus.count();
    }
    return wrap(limbs);
  }

  @Override
  public Vector<BigInteger> progression(BigInteger first, BigInteger step, int size) {
    Vector<BigInteger> vector = filled(size, first);
    long[] limbs = LimbVector.limbs(vector);
    long[] stride = modulus.codec().element(step);
    for (int n = modulus.count(), i = n; i < limbs.length; i += n) {
      modulus.add(limbs, i - n, stride, 0, limbs, i);
    }
    return vector;
  }

  @Override
  public Vector<BigInteger> powers(BigInteger first, BigInteger ratio, int size) {
    Vector<BigInteger> vector = filled(size, ratio);
    if (size > 0) {
      vector.set(0, first);
    }
    return vector.runningProducts();
  }

  @Override
  public Index<BigInteger> index(Vector<BigInteger> entries) {
    Vector<BigInteger> kept = entries.copy();
    return new LimbIndex(modulus, LimbVector.limbs(kept), () -> super.index(kept));
  }

  @Override
  public LinearMap<BigInteger> matrix(List<Vector<BigInteger>> rows) {
    PairedRows matrix =
        new PairedRows(modulus, rows.stream().map(LimbVector::limbs).toArray(long[][]::new));
    int size = rows.size();
    return values -> {
      long[] image = newLimbs(size);
      matrix.apply(LimbVector.limbs(values), image);
      return wrap(image);
    };
  }

  @Override
  public Function<Vector<BigInteger>, List<Vector<BigInteger>>> cyclicProducts(
      List<Vector<BigInteger>> factors, int length, int from, int to) {
    if (length < LimbConvolution.SHORTEST || !LimbConvolution.supports(modulus)) {
      return super.cyclicProducts(factors, length, from, to);
    }
    LimbConvolution convolution = new LimbConvolution(modulus, length, length);
    LimbConvolution.Factor[] prepared =
        factors.stream()
            .map(factor -> convolution.factor(LimbVector.limbs(factor), factor.size()))
            .toArray(LimbConvolution.Factor[]::new);
    return values -> {
      long[][] products = new long[prepared.length][];
      Arrays.setAll(products, i -> newLimbs(to - from));
      convolution.multiply(LimbVector.limbs(values), values.size(), prepared, from, to, products);
      return Arrays.stream(products).<Vector<BigInteger>>map(this::wrap).toList();
    };
  }

  /** Refuses an array {@code name} that does not hold exactly {@code count} packed elements. */
  public void requirePacked(String name, int count, byte[] bytes) {
    modulus.codec().requirePacked(name, count, bytes);
  }

  /** Reads exactly {@code count} packed elements, and refuses one that is not below the prime. */
  public Vector<BigInteger> unpack(String name, byte[] bytes, int count, ByteOrder order) {
    boolean bigEndian = LimbCodec.isBigEndian(order);
    requirePacked(name, count, bytes);
    long[] limbs = newLimbs(count);
    for (int i = 0; i < count; i++) {
      modulus.codec().unpack(name, bytes, i, bigEndian, limbs, i * modulus.count());
    }
    return wrap(limbs);
  }

  /** Writes the entries packed to {@code out}, which has the length for them. */
  public void pack(Vector<BigInteger> vector, byte[] out, ByteOrder order) {
    boolean bigEndian = LimbCodec.isBigEndian(order);
    long[] limbs = LimbVector.limbs(vector);
    for (int i = 0; i < vector.size(); i++) {
      modulus.codec().pack(limbs, i * modulus.count(), out, i, bigEndian);
    }
  }
}
