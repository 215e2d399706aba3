package dev.interp.benchmarks.peers;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Task;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The textbook transform, with ready roots and no reordering. */
public final class Radix2 {
  final Residues field;

  /** The roots of order 2h lie from index h on, prepared. */
  private final long[] roots;

  private final long[] inverseRoots;

  /** Takes the least non-residue for a generator. */
  Radix2(long p, int longest) {
    this(p, nonResidue(Residues.of(p)), longest);
  }

  private Radix2(long p, long generator, int longest) {
    field = Residues.of(p);
    roots = roots(generator, longest);
    inverseRoots = roots(field.inverse(generator), longest);
  }

  /** Extends from the n roots of unity to the generator times the 2n roots. */
  public static Task cosetExtension(long p, long generator, int n) {
    Radix2 transform = new Radix2(p, generator, 2 * n);
    Residues field = transform.field;
    long[] scales = new long[n];
    long scale = field.inverse(n);
    for (int i = 0; i < n; i++) {
      scales[Integer.reverse(i) >>> Integer.numberOfLeadingZeros(n - 1)] = field.prepare(scale);
      scale = field.multiply(scale, generator);
    }
    long[] values = Inputs.values(p, n);
    long[] out = new long[2 * n];
    return () -> {
      long[] coefficients = values.clone();
      transform.scramble(coefficients, transform.inverseRoots);
      for (int i = 0; i < n; i++) {
        // The first stage has only zeros to add.
        out[2 * i] = field.times(coefficients[i], scales[i]);
        out[2 * i + 1] = out[2 * i];
      }
      transform.unscramble(out, transform.roots, 2);
      return out;
    };
  }

  /** Returns a times b modulo x^size - 1. */
  long[] cyclic(long[] a, long[] b, int size) {
    long[] product = Arrays.copyOf(a, size);
    long[] factor = Arrays.copyOf(b, size);
    scramble(product, roots);
    scramble(factor, roots);
    long scale = field.prepare(field.prepare(field.p() - ((field.p() - 1) >>> log(size))));
    for (int i = 0; i < size; i++) {
      product[i] = field.times(field.times(product[i], factor[i]), scale);
    }
    unscramble(product, inverseRoots, 1);
    return product;
  }

  private static int log(int size) {
    return Integer.numberOfTrailingZeros(size);
  }

  /** From natural to bit-reversed order. */
  private void scramble(long[] a, long[] table) {
    Residues f = field;
    for (int half = a.length / 2; half > 0; half /= 2) {
      for (int start = 0; start < a.length; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          long u = a[start + j];
          long v = a[start + half + j];
          a[start + j] = f.add(u, v);
          a[start + half + j] = f.times(f.subtract(u, v), table[half + j]);
        }
      }
    }
  }

  /** From bit-reversed to natural order. */
  private void unscramble(long[] a, long[] table, int firstHalf) {
    Residues f = field;
    for (int half = firstHalf; half < a.length; half *= 2) {
      for (int start = 0; start < a.length; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          long u = a[start + j];
          long v = f.times(a[start + half + j], table[half + j]);
          a[start + j] = f.add(u, v);
          a[start + half + j] = f.subtract(u, v);
        }
      }
    }
  }

  private long[] roots(long generator, int longest) {
    long[] table = new long[longest];
    for (int half = 1; half < longest; half *= 2) {
      long root = field.prepare(field.power(generator, (field.p() - 1) >>> log(2 * half)));
      table[half] = field.prepare(1);
      for (int j = 1; j < half; j++) {
        table[half + j] = field.times(table[half + j - 1], root);
      }
    }
    return table;
  }

  private static long nonResidue(Residues field) {
    return LongStream.iterate(2, g -> g + 1)
        .filter(g -> field.power(g, field.p() >>> 1) != 1)
        .findFirst()
        .orElseThrow();
  }
}
