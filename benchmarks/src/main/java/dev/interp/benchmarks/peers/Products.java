package dev.interp.benchmarks.peers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Products of polynomials by {@link Radix2}: modulo p if it has the roots, or else by Garner. */
public final class Products {
  /** Up to this many terms, a factor is multiplied in term by term. */
  private static final int SHORT = 17;

  final Residues field;
  private final Radix2[] transforms;

  /** Serves factors of up to that many terms. */
  public Products(long p, int terms) {
    field = Residues.of(p);
    int longest = ceiling(2 * terms);
    // A coefficient of the exact product is below p^2 terms, and each prime has over 61 bits.
    int bits =
        2 * (Long.SIZE - Long.numberOfLeadingZeros(p)) + Integer.numberOfTrailingZeros(longest);
    LongStream primes =
        ((p - 1) & (longest - 1)) == 0
            ? LongStream.of(p)
            : LongStream.iterate((1L << 62) - longest + 1, q -> q - longest)
                .filter(q -> BigInteger.valueOf(q).isProbablePrime(40))
                .limit(bits / 61 + 1);
    transforms = primes.mapToObj(q -> new Radix2(q, longest)).toArray(Radix2[]::new);
  }

  public long[] multiply(long[] a, long[] b) {
    int length = a.length + b.length - 1;
    int size = ceiling(length - 1);
    if (Math.min(a.length, b.length) <= SHORT) {
      long[] product = new long[length];
      for (int i = 0; i < a.length; i++) {
        long factor = field.prepare(a[i]);
        for (int j = 0; j < b.length; j++) {
          product[i + j] = field.add(product[i + j], field.times(b[j], factor));
        }
      }
      return product;
    }
    long[] product = Arrays.copyOf(cyclic(a, b, size), length);
    if (length > size) {
      // Only the leading term wrapped around.
      product[size] = field.multiply(a[a.length - 1], b[b.length - 1]);
      product[0] = field.subtract(product[0], product[size]);
    }
    return product;
  }

  /** Returns the sums of a[t + k] b[k], for t below the count. */
  long[] correlate(long[] a, long[] b, int count) {
    int first = b.length - 1;
    long[] product =
        b.length > SHORT && first + count <= a.length
            ? cyclic(a, reversed(b), ceiling(a.length))
            : multiply(a, reversed(b));
    return Arrays.copyOfRange(product, first, first + count);
  }

  static long[] reversed(long[] a) {
    long[] reversed = new long[a.length];
    Arrays.setAll(reversed, i -> a[a.length - 1 - i]);
    return reversed;
  }

  private long[] cyclic(long[] a, long[] b, int size) {
    if (transforms[0].field.p() == field.p()) {
      return transforms[0].cyclic(a, b, size);
    }
    long[][] digits = new long[transforms.length][];
    long[] sum = new long[size];
    long weight = field.prepare(1);
    for (int k = 0; k < digits.length; k++) {
      Residues own = transforms[k].field;
      long[] digit = transforms[k].cyclic(a, b, size);
      for (int j = 0; j < k; j++) {
        long inverse = own.prepare(own.inverse(transforms[j].field.p()));
        for (int i = 0; i < size; i++) {
          digit[i] = own.subtract(own.times(digit[i], inverse), own.times(digits[j][i], inverse));
        }
      }
      for (int i = 0; i < size; i++) {
        sum[i] = field.add(sum[i], field.times(digit[i], weight));
      }
      digits[k] = digit;
      weight = field.prepare(field.times(own.p(), weight));
    }
    return sum;
  }

  private static int ceiling(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) * 2;
  }
}
