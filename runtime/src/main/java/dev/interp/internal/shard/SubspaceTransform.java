package dev.interp.internal.shard;

import org.jspecify.annotations.Nullable;

/**
 * The additive transform of Lin, Chung and Han over GF(2^k), in O(n log n) products. Its nodes are
 * the elements 0 up to a power of two, which are closed under addition. Immutable.
 *
 * <p>Let W_j be the polynomial of degree 2^j that vanishes at the nodes below 2^j and is 1 at 2^j.
 * Coefficient i belongs to the product of those W_j that the bits of i select. W_j is additive, so
 * on an aligned run of 2^(j + 1) nodes it is a constant t on the first half, and t + 1 on the
 * second. There a + b W_j is a + t b and then that plus b: one butterfly, with the twiddle t.
 *
 * <p>Values and coefficients are {@link SymbolRows rows}, so that many polynomials go at once.
 */
public final class SubspaceTransform {
  /** The number of nodes. */
  final int size;

  private final LogTables field;

  /** The twiddle of each run, at the node where its second half starts. */
  private final char[] twiddles;

  /** The derivative of each W_j, which is constant. */
  private final int[] slopes;

  /** Takes a power of two that is at most the field's size. The element 1 is the field's one. */
  public SubspaceTransform(LogTables field, int size) {
    this.field = field;
    this.size = size;
    int levels = Integer.numberOfTrailingZeros(size);
    twiddles = new char[size];
    slopes = new int[levels];
    // At level j, this holds W_j at each power of two. W_(j + 1) is a multiple of W_j (W_j + 1).
    int[] atPowers = new int[levels];
    for (int l = 0; l < levels; l++) {
      atPowers[l] = 1 << l;
    }
    for (int j = 0, half = 1; j < levels; j++, half *= 2) {
      int unit = field.inverse(atPowers[j]);
      slopes[j] = field.multiply(j == 0 ? 1 : slopes[j - 1], unit);
      for (int l = j; l < levels; l++) {
        atPowers[l] = field.multiply(atPowers[l], unit);
      }
      for (int start = 2 * half; start < size; start += 2 * half) {
        int rest = twiddles[(start & (start - 1)) + half];
        twiddles[start + half] = (char) (rest ^ atPowers[Integer.numberOfTrailingZeros(start)]);
      }
      for (int l = j + 1; l < levels; l++) {
        atPowers[l] = field.multiply(atPowers[l], atPowers[l] ^ 1);
      }
    }
  }

  /**
   * Replaces a polynomial's values at all nodes with those of its derivative, wherever they were
   * zero. The other results have no meaning.
   */
  public void differentiate(char[] values) {
    SymbolRows rows = new TableRows(field, values);
    interpolate(rows, 0, 0, size, null);
    // With each basis polynomial scaled by its slopes, the product rule only adds.
    int[] logs = new int[size];
    for (int i = 1; i < size; i++) {
      int sum = logs[i & (i - 1)] + field.log[slopes[Integer.numberOfTrailingZeros(i)]];
      logs[i] = sum < field.order ? sum : sum - field.order;
      values[i] = field.exp[field.log[values[i]] + logs[i]];
    }
    addDerivative(rows, size);
    for (int i = 1; i < size; i++) {
      values[i] = field.exp[field.log[values[i]] + field.order - logs[i]];
    }
    evaluate(rows, 0, 0, size, null);
  }

  /** Turns the coefficients of f into those of f + f', if every slope is 1 as in a Cantor basis. */
  static void addDerivative(SymbolRows rows, int count) {
    for (int i = 1; i < count; i++) {
      int half = i & -i;
      rows.add(i - half, i, half);
    }
  }

  /**
   * Turns the values at an aligned run of nodes into coefficients.
   *
   * @param at the first of the rows, whose number is {@code count}
   * @param nonzero a {@link #tally} of the nodes whose rows may be other than zero, or null for all
   */
  void interpolate(SymbolRows rows, int at, int node, int count, int @Nullable [] nonzero) {
    if (nonzero != null && nonzero[node] == nonzero[node + count]) {
      return;
    }
    int half = 1;
    if (count > rows.leaf) {
      half = count / 2;
      interpolate(rows, at, node, half, nonzero);
      interpolate(rows, at + half, node + half, half, nonzero);
    }
    for (; half < count; half *= 2) {
      rows.inverseButterflies(at, count, half, twiddles, node);
    }
  }

  /**
   * Turns coefficients into the values at an aligned run of nodes.
   *
   * @param at the first of the rows, whose number is {@code count}
   * @param wanted a {@link #tally} of the nodes whose rows will be read, or null for all
   */
  void evaluate(SymbolRows rows, int at, int node, int count, int @Nullable [] wanted) {
    if (wanted != null && wanted[node] == wanted[node + count]) {
      return;
    }
    if (count > rows.leaf) {
      int half = count / 2;
      rows.butterflies(at, count, half, twiddles, node);
      evaluate(rows, at, node, half, wanted);
      evaluate(rows, at + half, node + half, half, wanted);
    } else {
      for (int half = count / 2; half > 0; half /= 2) {
        rows.butterflies(at, count, half, twiddles, node);
      }
    }
  }

  /** Returns for each x up to the size, inclusive, how many of these nodes lie below x. */
  int[] tally(int[] nodes) {
    int[] below = new int[size + 1];
    for (int node : nodes) {
      below[node + 1]++;
    }
    for (int x = 0; x < size; x++) {
      below[x + 1] += below[x];
    }
    return below;
  }
}
