package dev.interp.examples;

import dev.interp.field.Fp;
import dev.interp.method.PowerSums;

/** Codeforces 622F. Reads {@code n k} and prints 1^k + 2^k + ... + n^k modulo 10^9 + 7. */
public final class Codeforces622F {
  private static final Fp FIELD = Fp.of(1_000_000_007);
  private static final int MAX_EXPONENT = 1_000_000;

  private Codeforces622F() {}

  /** Answers the problem on standard input. */
  public static void main(String[] args) {
    Judge.answer(Codeforces622F::solve);
  }

  static long solve(Judge judge) {
    long n = judge.read("n", 0, Long.MAX_VALUE);
    int k = (int) judge.read("k", 0, MAX_EXPONENT);
    judge.end();
    return PowerSums.of(FIELD, n, k);
  }
}
