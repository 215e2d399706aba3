package dev.interp.internal.backend.prime;

import static dev.interp.internal.vector.LongVector.entries;

import dev.interp.field.Fp;
import dev.interp.internal.kernel.ntt.CyclicProducts;
import dev.interp.internal.kernel.word.DotProducts;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.NodeLoops;
import dev.interp.internal.kernel.word.Unsigned;
import dev.interp.internal.kernel.word.WordMontgomery;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.LongSpace;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The vectors modulo a prime below 2^64. */
final class WordSpace extends LongSpace {

  final Modulus modulus;
  final WordMontgomery montgomery;
  final DotProducts dots;
  final NodeLoops loops;
  private final Costs costs;

  WordSpace(Fp field) {
    super(field.boxed());
    modulus = new Modulus(field.modulus());
    montgomery = new WordMontgomery(modulus);
    dots = new DotProducts(montgomery);
    loops = new NodeLoops(montgomery);
    boolean narrow = field.modulus() >>> 31 == 0;
    double term = narrow ? 0.25 : 0.6;
    double product = narrow ? 0.7 : 1.5;
    costs = new Costs(term, product, 0.25 * transformPrimes(field.modulus()), 1 << 20);
  }

  /** Returns about how many primes carry a transform: this one, or enough to hold its products. */
  private static double transformPrimes(long p) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(p);
    return bits <= 49 && Long.numberOfTrailingZeros(p - 1) >= 16 ? 1 : bits <= 40 ? 2.2 : 3.6;
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public LongVector wrap(long[] entries) {
    return new WordVector(this, entries);
  }

  @Override
  public Vector<Long> powers(Long first, Long ratio, int size) {
    return wrap(montgomery.powers(first, ratio, size));
  }

  @Override
  protected boolean areCanonical(long[] numbers) {
    long last = modulus.value() - 1;
    long outside = 0;
    if (last > 0) {
      for (long number : numbers) {
        outside |= number | (last - number);
      }
    } else {
      for (long number : numbers) {
        outside |= Unsigned.borrow(last, number);
      }
    }
    return outside >= 0;
  }

  @Override
  public LinearMap<Long> matrix(List<Vector<Long>> rows) {
    long[][] signed = new long[rows.size()][];
    for (int i = 0; i < signed.length; i++) {
      signed[i] = dots.signed(entries(rows.get(i)));
    }
    return new LinearMap<>() {
      @Override
      public Vector<Long> apply(Vector<Long> values) {
        long[] column = dots.signed(entries(values));
        long[] image = new long[signed.length];
        for (int i = 0; i < image.length; i++) {
          image[i] = dots.dot(signed[i], 0, column, 0, column.length);
        }
        return wrap(image);
      }
    };
  }

  @Override
  public Function<Vector<Long>, List<Vector<Long>>> cyclicProducts(
      List<Vector<Long>> factors, int length, int from, int to) {
    if (length < CyclicProducts.SHORTEST) {
      return super.cyclicProducts(factors, length, from, to);
    }
    long[][] arrays = new long[factors.size()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = entries(factors.get(i));
    }
    CyclicProducts products = new CyclicProducts(modulus, arrays, length);
    return new Function<>() {
      @Override
      public List<Vector<Long>> apply(Vector<Long> values) {
        List<Vector<Long>> images = new ArrayList<>();
        for (long[] product : products.apply(entries(values), from, to)) {
          images.add(wrap(product));
        }
        return images;
      }
    };
  }
}
