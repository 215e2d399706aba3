package dev.interp.internal.shard;

import java.util.Arrays;

/**
 * Finds the wrong symbols at one position of some shards. Not thread-safe, and not constant-time.
 *
 * <p>Syndrome j is the sum of each symbol times its weight times its node^j. It is zero for a
 * codeword, and so depends on the errors alone. Berlekamp and Massey's algorithm finds the shortest
 * recurrence of the syndromes, whose characteristic polynomial, the locator, has the wrong nodes as
 * its roots. Forney's formula then gives the errors.
 */
final class SyndromeDecoder {
  /** After a decoding, the indices of the wrong symbols, ascending. */
  final int[] wrong;

  private final LogTables field;
  private final int[] log;
  private final char[] exp;
  private final int[] nodes;
  private final int[] logWeights;
  private final int[] syndromes;

  /** The locator from its leading 1 down, and Berlekamp and Massey's two other polynomials. */
  private final int[] locator;

  private final int[] previous;
  private final int[] saved;
  private int degree;

  SyndromeDecoder(LinearCode code, int[] shards) {
    field = code.field;
    log = field.log;
    exp = field.exp;
    nodes = code.nodesOf(shards);
    logWeights = code.logWeights(shards);
    int surplus = shards.length - code.data;
    syndromes = new int[surplus + 3];
    locator = new int[surplus + 1];
    previous = new int[surplus + 1];
    saved = new int[surplus + 1];
    wrong = new int[surplus / 2];
  }

  /**
   * Returns the number of wrong symbols, or -1 if no codeword is near enough.
   *
   * @param checks how many syndromes to use: the surplus of shards, or, if the number of errors is
   *     known to be within a bound, twice that bound
   */
  int locate(int[] symbols, int checks) {
    Arrays.fill(syndromes, 0);
    for (int i = 0; i < nodes.length; i++) {
      if (symbols[i] != 0) {
        addPowers(reduce(log[symbols[i]] + logWeights[i]), nodes[i], checks);
      }
    }
    if (!findLocator(checks)) {
      return -1;
    }
    int found = 0;
    for (int i = 0; i < nodes.length && found < degree; i++) {
      if (valueAt(locator, degree + 1, nodes[i]) == 0) {
        wrong[found++] = i;
      }
    }
    return found == degree ? found : -1;
  }

  private int reduce(int sum) {
    int less = sum - field.order;
    return less + (less >> 31 & field.order);
  }

  /** Adds a term times each power of the node to the syndromes, four to one reduction. */
  private void addPowers(int logTerm, int node, int count) {
    int[] sums = syndromes;
    char[] powers = exp;
    if (node == 0) {
      sums[0] ^= powers[logTerm];
      return;
    }
    int once = log[node];
    int twice = reduce(2 * once);
    int thrice = reduce(twice + once);
    int step = reduce(2 * twice);
    for (int j = 0, at = logTerm; j < count; j += 4, at = reduce(at + step)) {
      sums[j] ^= powers[at];
      sums[j + 1] ^= powers[at + once];
      sums[j + 2] ^= powers[at + twice];
      sums[j + 3] ^= powers[at + thrice];
    }
  }

  /** Returns whether a recurrence of at most half their number generates the syndromes. */
  private boolean findLocator(int count) {
    Arrays.fill(locator, 0);
    locator[0] = 1;
    previous[0] = 1;
    degree = 0;
    int previousDegree = 0;
    int previousDiscrepancy = 1;
    for (int j = 0, shift = 1; j < count && 2 * degree <= count; j++, shift++) {
      int discrepancy = convolution(j);
      if (discrepancy == 0) {
        continue;
      }
      boolean grows = 2 * degree <= j;
      if (grows) {
        System.arraycopy(locator, 0, saved, 0, degree + 1);
      }
      int factor = log[field.multiply(discrepancy, field.inverse(previousDiscrepancy))];
      for (int k = 0; k <= previousDegree; k++) {
        locator[k + shift] ^= exp[log[previous[k]] + factor];
      }
      if (grows) {
        System.arraycopy(saved, 0, previous, 0, degree + 1);
        previousDegree = degree;
        previousDiscrepancy = discrepancy;
        degree = j + 1 - degree;
        shift = 0;
      }
    }
    return 2 * degree <= count;
  }

  private int convolution(int j) {
    int sum = 0;
    for (int k = Math.min(j, degree); k >= 0; k--) {
      sum ^= exp[log[locator[k]] + log[syndromes[j - k]]];
    }
    return sum;
  }

  /** Returns the value of a polynomial whose highest coefficient comes first. */
  private int valueAt(int[] coefficients, int count, int x) {
    if (x == 0) {
      return coefficients[count - 1];
    }
    // Unlike in Horner's rule, no look-up waits for the one before.
    int sum = 0;
    for (int k = count - 1, logPower = 0; k >= 0; k--, logPower = reduce(logPower + log[x])) {
      sum ^= exp[log[coefficients[k]] + logPower];
    }
    return sum;
  }

  /** Corrects the symbols that {@link #locate} found wrong. */
  void correct(int[] symbols) {
    int[] evaluator = saved;
    int[] derivative = previous;
    for (int k = 0; k < degree; k++) {
      evaluator[k] = convolution(k);
      derivative[k] = (degree - k) % 2 == 0 ? 0 : locator[k];
    }
    for (int k = 0; k < degree; k++) {
      int i = wrong[k];
      int denominator = exp[log[valueAt(derivative, degree, nodes[i])] + logWeights[i]];
      symbols[i] ^=
          field.multiply(valueAt(evaluator, degree, nodes[i]), field.inverse(denominator));
    }
  }
}
