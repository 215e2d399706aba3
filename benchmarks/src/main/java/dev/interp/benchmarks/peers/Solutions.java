package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.BILLION;

import java.io.IOException;

/** Contest solutions as they are written by hand. They read and print as Interp's examples do. */
public final class Solutions {
  private static final byte[] BUFFER = new byte[1 << 16];
  private static int position;
  private static int limit;

  private Solutions() {}

  /** Takes the name of the example whose problem is on the standard input. */
  public static void main(String[] arguments) throws IOException {
    long n = next();
    int count = (int) n;
    switch (arguments[0]) {
      case "LuoguP4781" -> print(value(next(), next(2 * count)));
      case "Codeforces622F" -> print(Sieve.powerSum(n, (int) next()));
      case "AtCoderArc033D" -> print(Sieve.interpolate(next(count + 1), next()));
      case "AtCoderAbc208F" -> print(cumulativeSum(n, (int) next(), (int) next()));
      case "AtCoderAbc137F" -> print(coefficients(next(count)));
      case "LibraryCheckerInterpolation" -> print(Ntt.interpolate(next(count), next(count)));
      case "LibraryCheckerShift" -> {
        int targets = (int) next();
        long c = next();
        print(Ntt.shift(next(count), c, targets));
      }
      default -> throw new IllegalArgumentException("there is no solution of " + arguments[0]);
    }
  }

  /** Lagrange's formula on the pairs x, y, summed as one fraction. */
  private static long value(long k, long[] points) {
    long numerator = 0;
    long denominator = 1;
    long prefix = 1;
    for (int i = 0; i < points.length; i += 2) {
      long gaps = 1;
      for (int j = 0; j < points.length; j += 2) {
        gaps = j == i ? gaps : gaps * (points[i] + Ntt.P - points[j]) % Ntt.P;
      }
      long distance = k + Ntt.P - points[i];
      long term = points[i + 1] * prefix % Ntt.P * denominator;
      numerator = (numerator * distance % Ntt.P * gaps + term) % Ntt.P;
      denominator = denominator * gaps % Ntt.P;
      prefix = prefix * distance % Ntt.P;
    }
    return numerator * Ntt.power(denominator, Ntt.P - 2) % Ntt.P;
  }

  private static long cumulativeSum(long n, int m, int k) {
    long[] values = Sieve.powers(k + m, k);
    for (int round = 0; round < m; round++) {
      for (int i = 1; i < values.length; i++) {
        long sum = values[i] + values[i - 1];
        values[i] = sum >= BILLION ? sum - BILLION : sum;
      }
    }
    return Sieve.interpolate(values, n % BILLION);
  }

  /** The values are 0 or 1, and 1 - (x - i)^(p - 1) is 1 at i alone. */
  private static long[] coefficients(long[] values) {
    int p = values.length;
    long[] sums = new long[p];
    for (int i = 0; i < p; i++) {
      sums[0] += values[i];
      for (int k = p - 1, power = 1; values[i] != 0 && k >= 0; k--, power = power * i % p) {
        sums[k] += p - power;
      }
    }
    for (int k = 0; k < p; k++) {
      sums[k] %= p;
    }
    return sums;
  }

  private static int read() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, System.in.read(BUFFER));
    }
    return position < limit ? BUFFER[position++] : -1;
  }

  private static long next() throws IOException {
    int c = read();
    while (c >= 0 && c <= ' ') {
      c = read();
    }
    long number = 0;
    for (; c >= '0'; c = read()) {
      number = 10 * number + c - '0';
    }
    return number;
  }

  private static long[] next(int count) throws IOException {
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = next();
    }
    return numbers;
  }

  private static void print(long... numbers) {
    StringBuilder line = new StringBuilder();
    for (long number : numbers) {
      line.append(number).append(' ');
    }
    System.out.println(line.toString().trim());
  }
}
