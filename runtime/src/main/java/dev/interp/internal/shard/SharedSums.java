package dev.interp.internal.shard;

import java.util.Arrays;

/**
 * Chooses a few sums of columns so that every wanted sum is that of three terms. A sum is a mask
 * with a bit for each column. Term 0 is zero, the columns follow, and then the chosen sums, each of
 * three earlier terms. The choice is greedy: 32 random sums of 10 columns take about eight.
 */
final class SharedSums {
  /** How many of the sums still out of reach have a say in the next choice; more gain little. */
  private static final int VOTERS = 32;

  /** A recipe holds three terms of this many bits, below a bit that tells it from none. */
  private static final int TERM_BITS = 16;

  private static final long KNOWN = 1L << (3 * TERM_BITS);

  private final int[] terms;
  private int termCount;

  /** The distinct sums of two terms, and for each sum its recipe as such a pair, or 0. */
  private final int[] pairs;

  private int pairCount;
  private final long[] pairRecipes;

  /** For each sum the first three terms found for it, or 0. */
  private final long[] recipes;

  SharedSums(int columns, int[] wanted) {
    terms = new int[1 << columns];
    pairs = new int[1 << columns];
    pairRecipes = new long[1 << columns];
    recipes = new long[1 << columns];
    add(0);
    for (int column = 0; column < columns; column++) {
      add(1 << column);
    }
    int[] votes = new int[1 << columns];
    for (int first = 0; first < wanted.length; first++) {
      while (recipes[wanted[first]] == 0) {
        add(choose(wanted, first, votes));
      }
    }
  }

  int termCount() {
    return termCount;
  }

  /** Returns the sum that a term stands for. */
  int term(int index) {
    return terms[index];
  }

  /** Writes the three terms of a wanted or chosen sum. */
  void spell(int sum, char[] out, int start) {
    for (int i = 0; i < 3; i++) {
      out[start + i] = (char) (recipes[sum] >>> (i * TERM_BITS));
    }
  }

  /** Returns a sum within reach that is no term yet, and that brings the most others in reach. */
  private int choose(int[] wanted, int first, int[] votes) {
    // If none does, take a part of the first wanted sum. It is no term, or the part with two more
    // columns would have been in reach.
    int best = wanted[first];
    while (recipes[best] == 0) {
      best &= best - 1;
      best &= best - 1;
    }
    Arrays.fill(votes, 0);
    int most = 0;
    for (int i = first, voters = 0; i < wanted.length && voters < VOTERS; i++) {
      if (recipes[wanted[i]] != 0) {
        continue;
      }
      voters++;
      for (int p = 0; p < pairCount; p++) {
        int candidate = wanted[i] ^ pairs[p];
        if (++votes[candidate] > most && recipes[candidate] != 0) {
          most = votes[candidate];
          best = candidate;
        }
      }
    }
    return best;
  }

  private void add(int sum) {
    long term = termCount;
    terms[termCount++] = sum;
    for (int other = 0; other < termCount; other++) {
      int pair = sum ^ terms[other];
      if (pairRecipes[pair] == 0) {
        pairRecipes[pair] = KNOWN | term << TERM_BITS | other;
        pairs[pairCount++] = pair;
      }
    }
    for (int p = 0; p < pairCount; p++) {
      if (recipes[sum ^ pairs[p]] == 0) {
        recipes[sum ^ pairs[p]] = term << (2 * TERM_BITS) | pairRecipes[pairs[p]];
      }
    }
  }
}
