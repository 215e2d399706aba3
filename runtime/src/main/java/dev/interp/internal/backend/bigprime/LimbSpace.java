package dev.interp.internal.backend.bigprime;

import dev.interp.field.BigFp;
import dev.interp.internal.kernel.limb.GapLoops;
import dev.interp.internal.kernel.limb.LimbCodec;
import dev.interp.internal.kernel.limb.LimbConvolution;
import dev.interp.internal.kernel.limb.LimbModulus;
import dev.interp.internal.kernel.limb.PairedRows;
import dev.interp.internal.kernel.limb.SpareLimbs;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.LongIndex;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The vectors modulo a prime above 2^64. */
public final class LimbSpace extends Space<BigInteger> {
  /** From about this many entries on, a product tree measured as fast as a matrix. */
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
            modulus.transformCost(),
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
  public double formulaCost(Vector<BigInteger> points, Vector<BigInteger> nodes) {
    GapLoops loops = GapLoops.of(modulus, LimbVector.limbs(points), LimbVector.limbs(nodes));
    return loops.numeratorCost() * points.size() * nodes.size();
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
    LongIndex index = new LongIndex(LimbVector.limbs(kept), modulus.count());
    return new Index<>() {
      /** Finds a BigInteger as it is, since reading its limbs would allocate. Made on first use. */
      private volatile @Nullable Index<BigInteger> boxed;

      @Override
      public int[] find(List<BigInteger> elements) {
        Index<BigInteger> made = boxed;
        if (made == null) {
          made = LimbSpace.super.index(kept);
          boxed = made;
        }
        return made.find(elements);
      }

      @Override
      public int[] find(Vector<BigInteger> wanted) {
        return index.find(LimbVector.limbs(wanted));
      }
    };
  }

  @Override
  public LinearMap<BigInteger> matrix(List<Vector<BigInteger>> rows) {
    long[][] arrays = new long[rows.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = LimbVector.limbs(rows.get(i));
    }
    PairedRows matrix = new PairedRows(modulus, arrays);
    return new LinearMap<>() {
      @Override
      public Vector<BigInteger> apply(Vector<BigInteger> values) {
        long[] image = newLimbs(arrays.length);
        matrix.apply(LimbVector.limbs(values), image);
        return wrap(image);
      }
    };
  }

  @Override
  public Function<Vector<BigInteger>, List<Vector<BigInteger>>> cyclicProducts(
      List<Vector<BigInteger>> factors, int length, int from, int to) {
    if (length < LimbConvolution.SHORTEST || !modulus.hasTransforms()) {
      return super.cyclicProducts(factors, length, from, to);
    }
    LimbConvolution convolution = new LimbConvolution(modulus, length, length);
    LimbConvolution.Factor[] prepared = new LimbConvolution.Factor[factors.size()];
    for (int i = 0; i < prepared.length; i++) {
      prepared[i] = convolution.factor(LimbVector.limbs(factors.get(i)), factors.get(i).size());
    }
    return new Function<>() {
      @Override
      public List<Vector<BigInteger>> apply(Vector<BigInteger> values) {
        long[][] products = new long[prepared.length][];
        List<Vector<BigInteger>> images = new ArrayList<>();
        for (int i = 0; i < products.length; i++) {
          products[i] = newLimbs(to - from);
          images.add(wrap(products[i]));
        }
        convolution.multiply(LimbVector.limbs(values), values.size(), prepared, from, to, products);
        return images;
      }
    };
  }

  /**
   * Writes the image of {@code inputs} packed values to {@code out}, as {@code outputs} elements.
   */
  public void applyPacked(
      LinearMap<BigInteger> map,
      int inputs,
      byte[] values,
      int outputs,
      byte[] out,
      ByteOrder order) {
    Vector<BigInteger> given = unpack("values", values, inputs, order);
    modulus.codec().requirePacked("out", outputs, out);
    Vector<BigInteger> image = map.apply(given);
    pack(image, out, order);
    given.release();
    image.release();
  }

  /** Reads exactly {@code count} packed elements, and refuses one that is not below the prime. */
  public Vector<BigInteger> unpack(String name, byte[] bytes, int count, ByteOrder order) {
    ByteBuffer packed = LimbCodec.view(bytes, order);
    modulus.codec().requirePacked(name, count, bytes);
    long[] limbs = newLimbs(count);
    for (int i = 0; i < count; i++) {
      modulus.codec().unpack(name, packed, i, limbs, i * modulus.count());
    }
    return wrap(limbs);
  }

  /** Writes the entries packed to {@code out}, which has the length for them. */
  public void pack(Vector<BigInteger> vector, byte[] out, ByteOrder order) {
    ByteBuffer packed = LimbCodec.view(out, order);
    long[] limbs = LimbVector.limbs(vector);
    for (int i = 0; i < vector.size(); i++) {
      modulus.codec().pack(limbs, i * modulus.count(), packed, i);
    }
  }
}
