package dev.interp.internal.template;

/**
 * Every member of a field, with those that rest on products of polynomials. Safe for many threads,
 * since nothing is kept between calls.
 *
 * <p>Many points are handled by a product tree. A node stands for a run of the points and has the
 * polynomial Q, the product of their 1 - x_i z. Only the spectrum of Q is kept, and it serves three
 * times: to build the parent, to evaluate on the way down, and to add up Lagrange's terms on the
 * way back. Evaluation passes down the first terms of the series f / (x - x_1)...(x - x_m) in 1 /
 * x, Bernstein's scaled remainders, so the only division is at the root.
 *
 * <p>A leaf has FEW points, but for the last. The two siblings that meet before leaf m have their
 * spectra at 2m and 2m + 1 of the tree. The walks go level by level, since HotSpot would inline a
 * recursion into itself, and spend longer on compiling it than the walk takes.
 */
public abstract class PlainField extends PlainTransforms {
  /** Up to this many terms or points, quadratic loops are as fast as transforms. */
  private static final int FEW = 16;

  /** Takes a prime, unsigned. */
  protected PlainField(long prime) {
    super(prime);
  }

  /**
   * Returns the product of two polynomials, in O(n log n): a.length + b.length - 1 coefficients, or
   * none if a factor has none.
   */
  public long[] convolve(long[] a, long[] b) {
    int count = a.length == 0 || b.length == 0 ? 0 : Math.addExact(a.length - 1, b.length);
    return slice(residues(a), residues(b), 0, count);
  }

  /**
   * Returns the values at c, c + 1 and so on of the polynomial of least degree whose values at 0, 1
   * and so on are ys, in O(n log n). The targets may overlap the nodes and wrap around the modulus.
   *
   * @throws IllegalArgumentException if count is negative, or there is no value, or more than the
   *     field has elements
   */
  public long[] shift(long[] ys, long c, int count) {
    int n = ys.length;
    requireConsecutive(n);
    if (count < 0) {
      throw new IllegalArgumentException("the count " + count + " is negative");
    }
    // f(x) is the window x (x - 1)...(x - n + 1) times the sum of w_i y_i / (x - i), which is a
    // convolution. One inversion serves all the gaps x - i, through their prefix products.
    long[] reciprocals = new long[Math.addExact(n, Math.max(count, 1) - 1)];
    long gap = minus(reduce(c), n - 1);
    long product = 1;
    long window = 1;
    for (int i = 0; i < reciprocals.length; i++) {
      reciprocals[i] = product;
      product = times(product, nonzero(gap));
      window = i < n ? product : window;
      gap = plus(gap, 1);
    }
    product = inverse(product);
    for (int i = reciprocals.length - 1; i >= 0; i--) {
      gap = minus(gap, 1);
      reciprocals[i] = times(reciprocals[i], product);
      product = times(product, nonzero(gap));
    }
    long[] values = slice(consecutiveTerms(ys), reciprocals, n - 1, count);
    long x = reduce(c);
    for (int i = 0; i < count; i++) {
      values[i] = isBelow(x, n) ? reduce(ys[(int) x]) : times(values[i], window);
      x = plus(x, 1);
      window = times(window, times(nonzero(x), reciprocals[i]));
    }
    return values;
  }

  /** A gap of 0 only reaches targets that are nodes, so any other number may stand for it. */
  private static long nonzero(long gap) {
    return gap == 0 ? 1 : gap;
  }

  /** Returns each w_i y_i for nodes 1 apart, where 1 / w_i is (-1)^(n - 1 - i) i! (n - 1 - i)!. */
  private long[] consecutiveTerms(long[] ys) {
    int n = ys.length;
    long[] terms = new long[n];
    long falling = 1;
    for (int i = n - 1; i >= 0; i--) {
      terms[i] = falling;
      falling = times(falling, i);
    }
    long scale = inverse(times(terms[0], terms[0]));
    for (int i = 0, j = n - 1; i <= j; i++, j--) {
      long weight = times(times(terms[i], terms[j]), scale);
      terms[i] = times(reduce(ys[i]), j % 2 == 0 ? weight : minus(0, weight));
      terms[j] = times(reduce(ys[j]), i % 2 == 0 ? weight : minus(0, weight));
    }
    return terms;
  }

  /**
   * Returns the polynomial of least degree through the points (xs[i], ys[i]), as one coefficient
   * for each point, lowest power first, in O(n log^2 n).
   *
   * @throws IllegalArgumentException if there is no point or more than 2^23, the lengths differ or
   *     a node is repeated
   */
  public long[] coefficients(long[] xs, long[] ys) {
    int n = xs.length;
    requirePoints(n, ys.length);
    if (n > LONGEST) {
      throw new IllegalArgumentException("expected at most 2^23 points, but got " + n);
    }
    long[] nodes = residues(xs);
    long[][] tables = n <= FEW ? new long[0][] : tables(ceiling(n));
    int[][][] tree = new int[2 * leaves(n)][][];
    long[] root = build(nodes, 0, n, tree, tables);
    long[] terms =
        areConsecutive(nodes) ? consecutiveTerms(ys) : weightedTerms(nodes, ys, root, tree, tables);
    return reversed(ascend(nodes, terms, tree, tables));
  }

  private boolean areConsecutive(long[] nodes) {
    int i = 1;
    while (i < nodes.length && nodes[i] == plus(nodes[i - 1], 1)) {
      i++;
    }
    return i == nodes.length && !isBelow(MODULUS, i);
  }

  /** Returns each w_i y_i, where 1 / w_i is the derivative of the product of all x - x_j at x_i. */
  private long[] weightedTerms(
      long[] nodes, long[] ys, long[] root, int[][][] tree, long[][] tables) {
    int n = nodes.length;
    long[] derivative = new long[n];
    for (int i = 0; i < n; i++) {
      derivative[i] = times(root[i], reduce(n - i));
    }
    long[] below = nodes.clone();
    descend(quotient(derivative, root), below, 0, tree, tables);
    requireDistinct(nodes, below);
    long[] terms = inverses(below);
    for (int i = 0; i < n; i++) {
      terms[i] = times(terms[i], reduce(ys[i]));
    }
    return terms;
  }

  /** Returns the value at each of xs of a polynomial, lowest power first, in O(n log^2 n). */
  public long[] evaluateAll(long[] coefficients, long[] xs) {
    long[] values = residues(xs);
    if (Math.min(coefficients.length, xs.length) <= 8 * FEW) {
      for (int i = 0; i < xs.length; i++) {
        values[i] = evaluate(coefficients, xs[i]);
      }
      return values;
    }
    long[] dividend = reversed(residues(coefficients));
    int run = ceiling(Math.min(Math.min(dividend.length, xs.length), LONGEST));
    long[][] tables = tables(run);
    int[][][] tree = new int[2 * leaves(run)][][];
    for (int from = 0, count; from < xs.length; from += count) {
      count = Math.min(run, xs.length - from);
      long[] root = build(values, from, count, tree, tables);
      descend(quotient(dividend, root), values, from, tree, tables);
    }
    return values;
  }

  /** Returns count coefficients of a product of residues, from an index on; 0 outside it. */
  protected long[] slice(long[] a, long[] b, int from, int count) {
    if (a.length < b.length) {
      return slice(b, a, from, count);
    }
    long[] result = new long[count];
    long total = (long) a.length + b.length - 1;
    int start = Math.max(from, 0);
    int end = (int) Math.min((long) from + count, total);
    // A cyclic product of this length wraps around only onto coefficients before the start.
    long length = Math.max(end, total - start);
    if (Math.min(b.length, end - start) <= FEW) {
      for (int i = start; i < end; i++) {
        result[i - from] = coefficient(a, b, i);
      }
    } else if (length > LONGEST) {
      int half = a.length / 2;
      long[] low = slice(java.util.Arrays.copyOf(a, half), b, from, count);
      long[] high = slice(java.util.Arrays.copyOfRange(a, half, a.length), b, from - half, count);
      for (int i = 0; i < count; i++) {
        result[i] = plus(low[i], high[i]);
      }
    } else {
      int size = ceiling((int) length);
      long[][] tables = tables(size);
      int[][] left = spectrum(a, size, tables);
      long[] part = cyclicProduct(left, spectrum(b, size, tables), start, end - start, tables);
      System.arraycopy(part, 0, result, start - from, part.length);
    }
    return result;
  }

  /** Returns one coefficient of a product. */
  private long coefficient(long[] a, long[] b, int i) {
    long sum = 0;
    for (int j = Math.max(0, i - a.length + 1); j <= Math.min(i, b.length - 1); j++) {
      sum = plus(sum, times(a[i - j], b[j]));
    }
    return sum;
  }

  /** Returns the scaled remainder at the root, for a polynomial with its highest power first. */
  private long[] quotient(long[] dividend, long[] root) {
    int n = dividend.length;
    // Newton's iteration doubles the known terms of 1 / Q.
    long[] series = {1};
    for (int known = 1; known < n; known = series.length) {
      int more = Math.min(known, n - known);
      long[] head = java.util.Arrays.copyOf(root, Math.min(root.length, known + more));
      long[] excess = slice(series, slice(head, series, known, more), 0, more);
      series = java.util.Arrays.copyOf(series, known + more);
      for (int i = 0; i < more; i++) {
        series[known + i] = minus(0, excess[i]);
      }
    }
    return slice(dividend, series, n - root.length + 1, root.length - 1);
  }

  private static int leaves(int points) {
    return (points + FEW - 1) / FEW;
  }

  /** Returns Q for count of the points, and stores the spectra of the nodes below it. */
  private long[] build(long[] xs, int from, int count, int[][][] tree, long[][] tables) {
    long[][] parts = new long[leaves(count)][];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = leaf(xs, from + k * FEW, Math.min(FEW, count - k * FEW));
    }
    for (int span = 1; span < parts.length; span *= 2) {
      for (int m = span; m < parts.length; m += 2 * span) {
        long[] left = parts[m - span];
        long[] right = parts[m];
        tree[2 * m] = spectrum(left, 2 * span * FEW, tables);
        tree[2 * m + 1] = spectrum(right, 2 * span * FEW, tables);
        int degree = left.length + right.length - 2;
        long[] product = cyclicProduct(tree[2 * m], tree[2 * m + 1], 0, degree + 1, tables);
        // In a full node the first and the last coefficient have been added together.
        product[0] = 1;
        product[degree] = times(left[left.length - 1], right[right.length - 1]);
        parts[m - span] = product;
      }
    }
    return parts[0];
  }

  private long[] leaf(long[] xs, int from, int count) {
    long[] product = new long[count + 1];
    product[0] = 1;
    for (int i = 0; i < count; i++) {
      addMultiple(product, 1, product, i + 1, minus(0, xs[from + i]));
    }
    return product;
  }

  /** Adds factor z^shift times the first count terms of a, which may be the sum itself. */
  private void addMultiple(long[] sum, int shift, long[] a, int count, long factor) {
    for (int i = count - 1; i >= 0; i--) {
      sum[i + shift] = plus(sum[i + shift], times(a[i], factor));
    }
  }

  /** Replaces the points of a tree by their values, given the scaled remainder at its root. */
  private void descend(long[] scaled, long[] xs, int from, int[][][] tree, long[][] tables) {
    long[][] parts = new long[leaves(scaled.length)][];
    parts[0] = scaled;
    for (int span = Integer.highestOneBit(parts.length - 1); span > 0; span /= 2) {
      for (int m = span; m < parts.length; m += 2 * span) {
        int half = span * FEW;
        int rest = parts[m - span].length - half;
        int[][] spectrum = spectrum(parts[m - span], 2 * half, tables);
        parts[m - span] = cyclicProduct(spectrum, tree[2 * m + 1], rest, half, tables);
        parts[m] = cyclicProduct(spectrum, tree[2 * m], half, rest, tables);
      }
    }
    for (int k = 0; k < parts.length; k++) {
      evaluateLeaf(parts[k], xs, from + k * FEW);
    }
  }

  /** The scaled remainder times Q is the true one, highest power first. */
  private void evaluateLeaf(long[] scaled, long[] xs, int from) {
    for (int i = from; i < from + scaled.length; i++) {
      addMultiple(scaled, 1, scaled, scaled.length - 1, minus(0, xs[i]));
    }
    long[] rest = reversed(scaled);
    for (int i = from; i < from + scaled.length; i++) {
      xs[i] = evaluate(rest, xs[i]);
    }
  }

  /** Returns the sum of terms[i] Q / (1 - x_i z) over all the points. */
  private long[] ascend(long[] xs, long[] terms, int[][][] tree, long[][] tables) {
    long[][] parts = new long[leaves(xs.length)][];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = sumLeaf(xs, terms, k * FEW, Math.min(FEW, xs.length - k * FEW));
    }
    for (int span = 1; span < parts.length; span *= 2) {
      for (int m = span; m < parts.length; m += 2 * span) {
        int size = 2 * span * FEW;
        int[][] sum = new int[tables.length][size];
        addPointwise(sum, spectrum(parts[m - span], size, tables), tree[2 * m + 1], tables);
        addPointwise(sum, spectrum(parts[m], size, tables), tree[2 * m], tables);
        parts[m - span] = recover(sum, 0, size / 2 + parts[m].length, tables);
      }
    }
    return parts[0];
  }

  private long[] sumLeaf(long[] xs, long[] terms, int from, int count) {
    long[] sum = new long[count];
    long[] product = new long[count + 1];
    product[0] = 1;
    for (int i = 0; i < count; i++) {
      addMultiple(sum, 1, sum, i, minus(0, xs[from + i]));
      addMultiple(sum, 0, product, i + 1, terms[from + i]);
      addMultiple(product, 1, product, i + 1, minus(0, xs[from + i]));
    }
    return sum;
  }

  /** Refuses the first node whose denominator is 0, which another node equals. */
  private static void requireDistinct(long[] nodes, long[] below) {
    for (int i = 0; i < nodes.length; i++) {
      for (int j = i + 1; below[i] == 0 && j < nodes.length; j++) {
        if (nodes[j] == nodes[i]) {
          throw new IllegalArgumentException("repeated node: xs[" + i + "] and xs[" + j + "]");
        }
      }
    }
  }

  private static long[] reversed(long[] a) {
    long[] reversed = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      reversed[i] = a[a.length - 1 - i];
    }
    return reversed;
  }
}
