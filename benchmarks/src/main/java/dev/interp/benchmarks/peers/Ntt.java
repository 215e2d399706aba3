package dev.interp.benchmarks.peers;

import java.util.Arrays;

/**
 * The usual contest template modulo 998244353: {@code %} on a constant, a radix-2 transform, and a
 * product tree that is walked by the transposed method. It has no lambda, so it starts at once.
 */
public final class Ntt {
  public static final int P = 998_244_353;

  /** Up to this many terms, a factor is multiplied in term by term. */
  private static final int SHORT = 32;

  /** The roots of order 2h lie from index h on. The table grows when needed. */
  private static int[] roots = {0, 1};

  private Ntt() {}

  public static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1, square = square * square % P) {
      result = (rest & 1) == 0 ? result : result * square % P;
    }
    return result;
  }

  public static long[] multiply(long[] a, long[] b) {
    long[] product = new long[a.length + b.length - 1];
    if (Math.min(a.length, b.length) <= SHORT) {
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < b.length; j++) {
          product[i + j] = (product[i + j] + a[i] * b[j]) % P;
        }
      }
      return product;
    }
    int size = Integer.highestOneBit(product.length - 1) * 2;
    int[] left = transform(a, size);
    int[] right = transform(b, size);
    long scale = power(size, P - 2);
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      values[-i & (size - 1)] = scale * left[i] % P * right[i] % P;
    }
    int[] coefficients = transform(values, size);
    for (int i = 0; i < product.length; i++) {
      product[i] = coefficients[i];
    }
    return product;
  }

  private static int[] transform(long[] input, int size) {
    int[] w = roots(size);
    int[] a = new int[size];
    for (int i = 0, shift = Integer.numberOfLeadingZeros(size - 1); i < input.length; i++) {
      a[Integer.reverse(i) >>> shift] = (int) input[i];
    }
    for (int half = 1; half < size; half *= 2) {
      for (int start = 0; start < size; start += 2 * half) {
        for (int j = 0; j < half; j++) {
          int u = a[start + j];
          int v = (int) ((long) a[start + half + j] * w[half + j] % P);
          a[start + j] = u + v >= P ? u + v - P : u + v;
          a[start + half + j] = u < v ? u - v + P : u - v;
        }
      }
    }
    return a;
  }

  private static int[] roots(int size) {
    for (int half = roots.length; half < size; half *= 2) {
      int[] more = Arrays.copyOf(roots, 2 * half);
      long root = power(3, (P - 1) / (2 * half));
      for (int i = half; i < 2 * half; i++) {
        more[i] = i % 2 == 0 ? more[i / 2] : (int) (more[i / 2] * root % P);
      }
      roots = more;
    }
    return roots;
  }

  /** Returns the sums of a[t + k] b[k], for t below the count. */
  private static long[] correlate(long[] a, long[] b, int count) {
    return Arrays.copyOfRange(multiply(a, reversed(b)), b.length - 1, b.length - 1 + count);
  }

  private static long[] reversed(long[] a) {
    long[] reversed = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      reversed[i] = a[a.length - 1 - i];
    }
    return reversed;
  }

  /** Inverts all at the cost of one, and leaves zeros as they are. */
  private static long[] inverses(long[] a) {
    long[] inverses = new long[a.length];
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      inverses[i] = a[i] == 0 ? 0 : product;
      product = product * Math.max(a[i], 1) % P;
    }
    product = power(product, P - 2);
    for (int i = a.length - 1; i >= 0; i--) {
      inverses[i] = inverses[i] * product % P;
      product = product * Math.max(a[i], 1) % P;
    }
    return inverses;
  }

  /** From the values at 0, 1 and so on, returns those from c on, of which none is a node. */
  public static long[] shift(long[] ys, long c, int count) {
    int n = ys.length;
    long factorial = 1;
    for (int i = 1; i < n; i++) {
      factorial = factorial * i % P;
    }
    long[] over = new long[n];
    over[n - 1] = power(factorial, P - 2);
    for (int i = n - 1; i > 0; i--) {
      over[i - 1] = over[i] * i % P;
    }
    long[] terms = new long[n];
    long vanishing = 1;
    for (int i = 0; i < n; i++) {
      long term = ys[i] * over[i] % P * over[n - 1 - i] % P;
      terms[i] = (n - 1 - i) % 2 == 0 ? term : (P - term) % P;
      vanishing = vanishing * (c + P - i) % P;
    }
    long[] gaps = new long[n + count - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = (c + P - (n - 1) + i) % P;
    }
    long[] inverses = inverses(gaps);
    long[] sums = multiply(terms, inverses);
    long[] values = new long[count];
    for (int k = 0; k < count; k++) {
      values[k] = sums[n - 1 + k] * vanishing % P;
      vanishing = vanishing * ((c + k + 1) % P) % P * inverses[k] % P;
    }
    return values;
  }

  /** Takes as many coefficients as there are points. */
  public static long[] evaluate(long[] f, long[] xs) {
    return evaluate(tree(xs), f);
  }

  public static long[] interpolate(long[] xs, long[] ys) {
    int n = xs.length;
    long[][] tree = tree(xs);
    long[] derivative = new long[n];
    for (int i = 0; i < n; i++) {
      derivative[i] = tree[1][n - 1 - i] * (i + 1) % P;
    }
    long[] terms = inverses(evaluate(tree, derivative));
    for (int i = 0; i < n; i++) {
      terms[i] = terms[i] * ys[i] % P;
    }
    return reversed(ascend(tree, 1, terms, 0, n));
  }

  /** Node v holds the product of its 1 - x_i z, and has the children 2v and 2v + 1. */
  private static long[][] tree(long[] xs) {
    long[][] tree = new long[4 * xs.length][];
    build(tree, 1, xs, 0, xs.length);
    return tree;
  }

  private static long[] build(long[][] tree, int v, long[] xs, int from, int to) {
    int middle = (from + to) / 2;
    tree[v] =
        to - from == 1
            ? new long[] {1, (P - xs[from]) % P}
            : multiply(
                build(tree, 2 * v, xs, from, middle), build(tree, 2 * v + 1, xs, middle, to));
    return tree[v];
  }

  private static long[] evaluate(long[][] tree, long[] f) {
    long[] reciprocal = {1};
    while (reciprocal.length < f.length) {
      int length = Math.min(2 * reciprocal.length, f.length);
      long[] step = Arrays.copyOf(multiply(Arrays.copyOf(tree[1], length), reciprocal), length);
      for (int i = 0; i < length; i++) {
        step[i] = ((i == 0 ? 2 : 0) + P - step[i]) % P;
      }
      reciprocal = Arrays.copyOf(multiply(reciprocal, step), length);
    }
    long[] values = new long[f.length];
    descend(tree, 1, correlate(f, reciprocal, f.length), values, 0);
    return values;
  }

  private static void descend(long[][] tree, int v, long[] sums, long[] values, int from) {
    if (sums.length == 1) {
      values[from] = sums[0];
      return;
    }
    int left = tree[2 * v].length - 1;
    descend(tree, 2 * v, correlate(sums, tree[2 * v + 1], left), values, from);
    descend(tree, 2 * v + 1, correlate(sums, tree[2 * v], sums.length - left), values, from + left);
  }

  private static long[] ascend(long[][] tree, int v, long[] terms, int from, int to) {
    if (to - from == 1) {
      return new long[] {terms[from]};
    }
    int middle = (from + to) / 2;
    long[] sum = multiply(ascend(tree, 2 * v, terms, from, middle), tree[2 * v + 1]);
    long[] other = multiply(ascend(tree, 2 * v + 1, terms, middle, to), tree[2 * v]);
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (sum[i] + other[i]) % P;
    }
    return sum;
  }
}
