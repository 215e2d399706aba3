package dev.interp.benchmarks.peers;

import java.util.Arrays;

/** Evaluation and interpolation on the nodes r^i, by one product and by two. t_i is r^C(i, 2). */
public final class PlainChirp {
  private PlainChirp() {}

  /** Uses r^(ik) = t_(i+k) / (t_i t_k). */
  public static long[] evaluate(Products products, long[] f, long r) {
    Residues field = products.field;
    long[] inverses = triangular(field, field.inverse(r), f.length);
    long[] t = triangular(field, r, 2 * f.length - 1);
    return times(field, products.correlate(t, times(field, f, inverses), f.length), inverses);
  }

  /** Goes through the Newton basis, with u_i the product of r^j - 1 for j from 1 to i. */
  public static long[] interpolate(Products products, long[] ys, long r) {
    Residues field = products.field;
    int n = ys.length;
    long[] u = new long[n];
    u[0] = 1;
    long power = 1;
    for (int i = 1; i < n; i++) {
      power = field.multiply(power, r);
      u[i] = field.multiply(u[i - 1], field.subtract(power, 1));
    }
    long[] overU = field.inverses(u);
    long[] kernel = times(field, triangular(field, r, n), overU);
    Arrays.setAll(kernel, i -> i % 2 == 0 ? kernel[i] : field.subtract(0, kernel[i]));
    long[] product = products.multiply(times(field, ys, overU), kernel);
    long[] newton = times(field, triangular(field, field.inverse(r), n), product);
    return times(field, products.correlate(times(field, newton, u), kernel, n), overU);
  }

  private static long[] triangular(Residues field, long r, int count) {
    long[] t = new long[count];
    t[0] = 1;
    long prepared = field.prepare(r);
    long power = field.prepare(1);
    for (int i = 1; i < count; i++) {
      t[i] = field.times(t[i - 1], power);
      power = field.times(power, prepared);
    }
    return t;
  }

  private static long[] times(Residues field, long[] a, long[] b) {
    long[] products = new long[a.length];
    Arrays.setAll(products, i -> field.multiply(a[i], b[i]));
    return products;
  }
}
