package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.BoxedVector;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import dev.interp.testing.Primes;

/**
 * Vectors modulo 998244353 that count their products, and that choose by another field's costs. A
 * long convolution counts as the n log n products of a transform.
 */
final class CountingSpace extends Space<Long> {
  static final Fp FIELD = Fp.of(Primes.NTT);

  private static final Space<Long> FAST = Algebras.of(FIELD.boxed()).space();

  private final Costs costs;
  private final long[] products;

  CountingSpace(Costs costs) {
    this(costs, new long[1]);
  }

  private CountingSpace(Costs costs, long[] products) {
    super(new Counting(products));
    this.costs = costs;
    this.products = products;
  }

  long products() {
    return products[0];
  }

  @Override
  public Costs costs() {
    return costs;
  }

  @Override
  public Vector<Long> zeros(int size) {
    return new BoxedVector<>(this, size) {
      @Override
      public Vector<Long> convolve(Vector<Long> other, int from, int to) {
        int terms = size() + other.size();
        int passes = Integer.SIZE - Integer.numberOfLeadingZeros(terms);
        products[0] += Math.min((long) size() * other.size(), 2L * terms * passes);
        return of(FAST.of(toList()).convolve(FAST.of(other.toList()), from, to).toList());
      }
    };
  }

  private static final class Counting implements Field<Long> {
    private final long[] products;

    Counting(long[] products) {
      this.products = products;
    }

    @Override
    public Long zero() {
      return 0L;
    }

    @Override
    public Long one() {
      return 1L;
    }

    @Override
    public Long add(Long a, Long b) {
      return (a + b) % Primes.NTT;
    }

    @Override
    public Long negate(Long a) {
      return (Primes.NTT - a) % Primes.NTT;
    }

    @Override
    public Long multiply(Long a, Long b) {
      products[0]++;
      return a * b % Primes.NTT;
    }

    @Override
    public Long inverse(Long a) {
      products[0] += Costs.INVERSION;
      return FIELD.inverse(a);
    }
  }
}
