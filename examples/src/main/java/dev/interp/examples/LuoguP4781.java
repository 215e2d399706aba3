package dev.interp.examples;

import dev.interp.field.Fp;
import dev.interp.method.Lagrange;

/**
 * Luogu P4781. Reads {@code n k} and then n lines {@code x y}, and prints f(k) modulo 998244353 for
 * the polynomial f of degree below n through those points.
 */
public final class LuoguP4781 {
  private static final Fp FIELD = Fp.of(998_244_353);
  private static final int MAX_POINTS = 2_000;

  private LuoguP4781() {}

  /** Answers the problem on standard input. */
  public static void main(String[] args) {
    Judge.answer(LuoguP4781::solve);
  }

  static long solve(Judge judge) {
    int n = (int) judge.read("n", 1, MAX_POINTS);
    long k = judge.read("k");
    long[] xs = new long[n];
    long[] ys = new long[n];
    for (int i = 0; i < n; i++) {
      xs[i] = judge.read("x of point " + (i + 1));
      ys[i] = judge.read("y of point " + (i + 1));
    }
    judge.end();
    return Lagrange.evaluate(FIELD, xs, ys, k);
  }
}
