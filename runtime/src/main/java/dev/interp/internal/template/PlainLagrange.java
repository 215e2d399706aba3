package dev.interp.internal.template;

/**
 * The members of a field that need no product of polynomials. They follow Lagrange's formula: f(x)
 * is the sum of y_i l_i(x), where l_i(x) is the product of (x - x_j) / (x_i - x_j) over all j but
 * i. None divides by x - x_j, so x may be a node.
 */
public abstract class PlainLagrange extends PlainElements {
  /**
   * The turns of a long loop that one call does. HotSpot compiles a method after some 100 calls,
   * but a loop that is never left only after 60,000 turns, which can be most of a short program's
   * time.
   */
  static final int RUN = 16;

  /** Takes a prime, unsigned. */
  protected PlainLagrange(long prime) {
    super(prime);
  }

  /**
   * Returns the value at x of the polynomial of least degree through the points (xs[i], ys[i]), in
   * O(n^2) with one inversion.
   *
   * @throws IllegalArgumentException if there is no point, the lengths differ or a node is repeated
   */
  public long interpolate(long[] xs, long[] ys, long x) {
    requirePoints(xs.length, ys.length);
    long[] below = denominators(xs);
    // The terms so far are sum / common, and prefix / common is the product of their x - x_j.
    long sum = 0;
    long prefix = 1;
    long common = 1;
    for (int i = 0; i < xs.length; i++) {
      long factor = times(minus(reduce(x), reduce(xs[i])), below[i]);
      sum = plus(times(sum, factor), times(reduce(ys[i]), prefix));
      prefix = times(prefix, factor);
      common = times(common, below[i]);
    }
    return times(sum, raise(common, MODULUS - 2));
  }

  /**
   * Returns the value at x of each Lagrange basis polynomial, which is 1 at its own node and 0 at
   * the others, in O(n^2) with one inversion.
   *
   * @throws IllegalArgumentException if there is no node, or one is repeated
   */
  public long[] lagrange(long[] xs, long x) {
    int n = xs.length;
    requirePoints(n, n);
    long[] basis = inverses(denominators(xs));
    long prefix = 1;
    long suffix = 1;
    for (int i = 0, j = n - 1; i < n; i++, j--) {
      basis[i] = times(basis[i], prefix);
      prefix = times(prefix, subtract(x, xs[i]));
      basis[j] = times(basis[j], suffix);
      suffix = times(suffix, subtract(x, xs[j]));
    }
    return basis;
  }

  /**
   * Returns the value at x of the polynomial of least degree whose values at a, a + 1 and so on are
   * ys, in O(n) with one inversion and no table.
   *
   * @throws IllegalArgumentException if there is no value, or more than the field has elements
   */
  public long consecutive(long a, long[] ys, long x) {
    int n = ys.length;
    requireConsecutive(n);
    long[] state = {reduce(ys[0]), 1, 1};
    long t = minus(reduce(x), reduce(a));
    for (int from = 1; from < n; from += Math.min(RUN, n - from)) {
      addTerms(state, ys, from, t);
    }
    return times(state[0], raise(times(state[2], state[2]), MODULUS - 2));
  }

  /**
   * Adds a run of terms to a sum, a prefix product and a factorial. For the nodes 0 to n - 1, term
   * i at t is y_i times the product of (n - 1 - j)(t - j) over j below i and that of j (j - t) over
   * j above i, divided by (n - 1)!^2. Horner's rule multiplies in the second product.
   */
  private void addTerms(long[] state, long[] ys, int from, long t) {
    long sum = state[0];
    long prefix = state[1];
    long factorial = state[2];
    long gap = minus(t, from - 1);
    for (int i = from; i < ys.length && i - from < RUN; i++) {
      prefix = times(prefix, times(ys.length - i, gap));
      gap = minus(gap, 1);
      sum = minus(times(reduce(ys[i]), prefix), times(sum, times(i, gap)));
      factorial = times(factorial, i);
    }
    state[0] = sum;
    state[1] = prefix;
    state[2] = factorial;
  }

  /**
   * Returns 1^k + 2^k + ... + n^k, in O(min(n, k)).
   *
   * @throws IllegalArgumentException if n or k is negative
   */
  public long powerSum(long n, int k) {
    if (n < 0 || k < 0) {
      throw new IllegalArgumentException("n = " + n + " and k = " + k + " must not be negative");
    }
    long rest = reduce(n);
    long[] sums = powers(Math.toIntExact(Math.min(rest, k + 1L) + 1), k);
    for (int i = 1; i < sums.length; i++) {
      sums[i] = plus(sums[i - 1], sums[i]);
    }
    long sum = rest < sums.length ? sums[(int) rest] : consecutive(0, sums, rest);
    // Each p terms in a row add up to -1 if p - 1 divides a positive k, and else to 0.
    return n > rest && k > 0 && k % (MODULUS - 1) == 0 ? minus(sum, reduce(n / MODULUS)) : sum;
  }

  /** Returns the value at x of a polynomial, lowest power first, in O(n); 0 if it has no terms. */
  public long evaluate(long[] coefficients, long x) {
    long at = reduce(x);
    long value = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      value = plus(times(value, at), reduce(coefficients[i]));
    }
    return value;
  }

  /** Returns 0, 1^k, 2^k and so on, for bases below the modulus. Only primes cost a power. */
  long[] powers(int count, int k) {
    long[] powers = new long[count];
    int[] factors = new int[count];
    for (int i = 1; i < count; i++) {
      int factor = factors[i];
      powers[i] = factor == 0 ? raise(i, k) : times(powers[factor], powers[i / factor]);
      if (factor == 0 && i > 1) {
        markMultiples(factors, i);
      }
    }
    return powers;
  }

  private static void markMultiples(int[] factors, int prime) {
    for (long i = (long) prime * prime; i < factors.length; i += prime) {
      factors[(int) i] = prime;
    }
  }

  /** Returns for each i the product of x_i - x_j over all other j. */
  long[] denominators(long[] xs) {
    long[] nodes = new long[xs.length];
    long[] products = new long[xs.length];
    for (int i = 0; i < xs.length; i++) {
      nodes[i] = reduce(xs[i]);
      products[i] = addNode(nodes, i, products);
    }
    return products;
  }

  /** Extends the products of the nodes before i by that node, and returns its own product. */
  private long addNode(long[] nodes, int i, long[] products) {
    long product = 1;
    for (int j = 0; j < i; j++) {
      long gap = minus(nodes[i], nodes[j]);
      if (gap == 0) {
        throw new IllegalArgumentException("repeated node: xs[" + j + "] and xs[" + i + "]");
      }
      product = times(product, gap);
      products[j] = times(products[j], MODULUS - gap);
    }
    return product;
  }

  static void requirePoints(int nodes, int values) {
    if (nodes != values || nodes == 0) {
      throw new IllegalArgumentException(
          nodes == values ? "no points" : nodes + " nodes but " + values + " values");
    }
  }

  void requireConsecutive(int values) {
    if (values == 0 || isBelow(MODULUS, values)) {
      throw new IllegalArgumentException(
          "expected 1 to " + Long.toUnsignedString(MODULUS) + " values, but got " + values);
    }
  }
}
