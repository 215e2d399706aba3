package dev.interp.benchmarks.peers;

import java.util.Arrays;
import java.util.Random;

/**
 * Reed-Solomon over GF(2^8) as most Java libraries have it, with a table of all products. Shard i
 * holds the value at i. It has no lambda, so it starts at once.
 */
public final class ByteTables {
  private final byte[][] products = new byte[256][256];
  private final int[] inverses = new int[256];

  public ByteTables(int polynomial) {
    for (int a = 1; a < 256; a++) {
      byte[] row = products[a];
      for (int b = 1; b < 256; b++) {
        int half = row[b / 2] & 255;
        row[b] = (byte) ((half << 1) ^ (-(half >> 7) & polynomial) ^ (-(b & 1) & a));
        inverses[a] = row[b] == 1 ? b : inverses[a];
      }
    }
  }

  private int times(int a, int b) {
    return products[a][b] & 255;
  }

  private void addMultiple(int factor, byte[] shard, byte[] sum) {
    byte[] row = products[factor];
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= row[shard[i] & 255];
    }
  }

  /** Adds the parity of the Cauchy code to shards of zeros. */
  public byte[][] encode(byte[][] shards, int data) {
    for (int i = data; i < shards.length; i++) {
      for (int j = 0; j < data; j++) {
        addMultiple(inverses[i ^ j], shards[j], shards[i]);
      }
    }
    return shards;
  }

  /** Returns the shard at each x, from the shards at the nodes, of which no x is one. */
  public byte[][] at(long[] nodes, byte[][] shards, long... xs) {
    int[] weights = weights(nodes);
    byte[][] out = new byte[xs.length][shards[0].length];
    for (int k = 0; k < xs.length; k++) {
      int vanishing = 1;
      for (long node : nodes) {
        vanishing = times(vanishing, (int) (xs[k] ^ node));
      }
      for (int i = 0; i < nodes.length; i++) {
        int factor = times(times(vanishing, weights[i]), inverses[(int) (xs[k] ^ nodes[i])]);
        addMultiple(factor, shards[i], out[k]);
      }
    }
    return out;
  }

  /** Returns shares at 1 to {@code count} of a polynomial with random coefficients. */
  public byte[][] split(byte[] secret, int threshold, int count, Random random) {
    byte[][] shares = new byte[count][];
    int[] powers = new int[count];
    for (int i = 0; i < count; i++) {
      shares[i] = secret.clone();
      powers[i] = 1;
    }
    byte[] coefficients = new byte[secret.length];
    for (int k = 1; k < threshold; k++) {
      random.nextBytes(coefficients);
      for (int i = 0; i < count; i++) {
        powers[i] = times(powers[i], i + 1);
        addMultiple(powers[i], coefficients, shares[i]);
      }
    }
    return shares;
  }

  private int[] weights(long[] nodes) {
    int[] weights = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      int product = 1;
      for (long node : nodes) {
        product = node == nodes[i] ? product : times(product, (int) (nodes[i] ^ node));
      }
      weights[i] = inverses[product];
    }
    return weights;
  }

  /** Prepares to mend the shards at these nodes, of which {@code spare} are spare. */
  public Decoder decoder(long[] nodes, int spare) {
    return new Decoder(nodes, spare);
  }

  /** Takes one byte position at a time: syndromes, Berlekamp and Massey, a search, and Forney. */
  public final class Decoder {
    private final long[] nodes;
    private final int[] weights;
    private final int[] syndromes;

    /** Row i has w_i x_i^k. */
    private final byte[][] checks;

    private Decoder(long[] nodes, int spare) {
      this.nodes = nodes;
      weights = weights(nodes);
      syndromes = new int[spare];
      checks = new byte[nodes.length][spare];
      for (int i = 0; i < nodes.length; i++) {
        for (int k = 0, term = weights[i]; k < spare; k++, term = times(term, (int) nodes[i])) {
          checks[i][k] = (byte) term;
        }
      }
    }

    /** Mends the shards in place; it trusts that few enough are wrong. */
    public byte[][] correct(byte[][] shards) {
      byte[] sums = new byte[syndromes.length];
      for (int at = 0; at < shards[0].length; at++) {
        Arrays.fill(sums, (byte) 0);
        for (int i = 0; i < shards.length; i++) {
          addMultiple(shards[i][at] & 255, checks[i], sums);
        }
        int any = 0;
        for (int k = 0; k < sums.length; k++) {
          syndromes[k] = sums[k] & 255;
          any |= syndromes[k];
        }
        if (any != 0) {
          mend(shards, at, locator());
        }
      }
      return shards;
    }

    /** Returns the polynomial whose roots are the wrong nodes, highest power first. */
    private int[] locator() {
      int[] current = {1};
      int[] earlier = current;
      int unit = 1;
      for (int k = 0, age = 1; k < syndromes.length; k++, age++) {
        int miss = convolve(current, k);
        if (miss != 0) {
          int[] next = Arrays.copyOf(current, Math.max(current.length, k + 3 - current.length));
          for (int j = 0, factor = times(miss, unit); j < earlier.length; j++) {
            next[age + j] ^= times(factor, earlier[j]);
          }
          if (next.length > current.length) {
            earlier = current;
            unit = inverses[miss];
            age = 0;
          }
          current = next;
        }
      }
      return current;
    }

    private int convolve(int[] locator, int k) {
      int sum = 0;
      for (int j = 0; j < locator.length && j <= k; j++) {
        sum ^= times(locator[j], syndromes[k - j]);
      }
      return sum;
    }

    private void mend(byte[][] shards, int at, int[] locator) {
      for (int i = 0; i < nodes.length; i++) {
        int x = (int) nodes[i];
        int value = 0;
        int slope = 0;
        for (int coefficient : locator) {
          slope = times(x, slope) ^ value;
          value = times(x, value) ^ coefficient;
        }
        if (value == 0) {
          int numerator = 0;
          for (int k = 0; k < locator.length - 1; k++) {
            numerator = times(x, numerator) ^ convolve(locator, k);
          }
          shards[i][at] ^= (byte) times(numerator, inverses[times(slope, weights[i])]);
        }
      }
    }
  }
}
