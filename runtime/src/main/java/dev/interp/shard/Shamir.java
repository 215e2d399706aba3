package dev.interp.shard;

import dev.interp.InconsistentValuesException;
import dev.interp.internal.shard.Blocks;
import dev.interp.internal.shard.LinearCode;
import dev.interp.internal.shard.MatrixCode;
import dev.interp.internal.shard.Mender;
import dev.interp.internal.shard.ShardMap;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Shamir's secret sharing on bytes: any {@code threshold} shares give the secret, and fewer tell
 * nothing but its length. Immutable and thread-safe.
 *
 * <p>Each byte of the secret is the value at 0 of its own random polynomial over GF(2^8) modulo
 * {@code 0x11B}, of a degree below the threshold. The share with the key x holds the values at x.
 * Vault, codahale's shamir and SLIP-39 use the same field.
 *
 * <p>Sharing does not authenticate: among exactly {@code threshold} shares, one holder can change
 * the result unnoticed. Only {@link #correct} indexes memory by the bytes of a share, and only if
 * one is wrong.
 */
public final class Shamir {
  private static final int POLYNOMIAL = 0x11B;
  private static final int MAX_KEY = 255;

  private final int threshold;
  private final int shares;

  /** Made by the first split, since a holder who only joins has no use for it. */
  private volatile @Nullable ShardMap evaluation;

  private Shamir(int threshold, int shares) {
    this.threshold = threshold;
    this.shares = shares;
  }

  /**
   * Returns the scheme in which {@code threshold} of {@code shares} holders can join a secret.
   *
   * @param threshold the number of shares that a join needs
   * @param shares the number of shares that a split makes
   * @return the scheme
   * @throws IllegalArgumentException unless {@code 2 <= threshold <= shares <= 255}
   */
  public static Shamir of(int threshold, int shares) {
    if (threshold < 2 || threshold > shares || shares > MAX_KEY) {
      throw new IllegalArgumentException(
          "expected 2 <= threshold <= shares <= 255, but got " + threshold + " of " + shares);
    }
    return new Shamir(threshold, shares);
  }

  /**
   * Splits a secret, with randomness from a new {@link SecureRandom}.
   *
   * @param secret bytes of any length, which stay as they are
   * @return a new map with the keys 1 to {@code shares}, ascending, each with a share as long as
   *     the secret
   */
  public Map<Integer, byte[]> split(byte[] secret) {
    return split(secret, new SecureRandom());
  }

  /**
   * Splits a secret, in O(threshold * shares) for each byte. The random coefficients and the
   * working copies of the secret are wiped before it returns.
   *
   * @param secret bytes of any length, which stay as they are
   * @param random the source of the polynomials' coefficients
   * @return a new map with the keys 1 to {@code shares}, ascending, each with a share as long as
   *     the secret
   */
  public Map<Integer, byte[]> split(byte[] secret, SecureRandom random) {
    ShardMap map = evaluation;
    if (map == null) {
      map = MatrixCode.evaluation(POLYNOMIAL, threshold, shares);
      evaluation = map;
    }
    byte[][] values = new byte[shares][secret.length];
    byte[][] coefficients = new byte[threshold][];
    coefficients[0] = secret;
    try {
      for (int j = 1; j < threshold; j++) {
        coefficients[j] = new byte[secret.length];
        random.nextBytes(coefficients[j]);
      }
      map.apply(
          Blocks.of(coefficients, 0, threshold, secret.length),
          Blocks.of(values, 0, shares, secret.length));
    } finally {
      for (int j = 1; j < threshold && coefficients[j] != null; j++) {
        Arrays.fill(coefficients[j], (byte) 0);
      }
    }
    Map<Integer, byte[]> result = new TreeMap<>();
    for (int i = 0; i < shares; i++) {
      result.put(i + 1, values[i]);
    }
    return result;
  }

  /**
   * Returns the secret, after checking every share beyond the threshold against the others. Of m
   * shares, it takes O(threshold * (m - threshold + 1)) for each byte.
   *
   * @param shares shares of one length, under any keys from 1 to 255; they stay as they are
   * @return the secret
   * @throws InconsistentValuesException if the shares disagree
   * @throws IllegalArgumentException for fewer shares than the threshold, a key outside that range,
   *     a null, or unequal lengths
   */
  public byte[] join(Map<Integer, byte[]> shares) {
    Points points = enough(shares);
    LinearCode code = points.code(threshold, 0);
    int count = points.keys.length;
    if (count > threshold) {
      ShardMap check = code.map(LinearCode.range(0, threshold), LinearCode.range(threshold, count));
      if (!check
          .disagreements(points.blocks(0, threshold), points.blocks(threshold, count))
          .isEmpty()) {
        throw new InconsistentValuesException(
            ("the " + count + " shares disagree: at least one is wrong, or their threshold is")
                + (" above " + threshold));
      }
    }
    return points.valueAtLastNode(code);
  }

  /**
   * Mends the wrong shares in place. Of m shares, (m - threshold) / 2 may be wrong at each byte.
   * Where more are, the bytes may lie as near to the shares of another secret, and are then changed
   * to those. With nothing wrong it costs as much as {@link #join}; a byte that has wrong shares of
   * its own takes O(m * (m - threshold)).
   *
   * @param shares shares of one length, each in its own array, under any keys from 1 to 255
   * @return the keys of the shares that were wrong, ascending
   * @throws InconsistentValuesException if too many are wrong; then none is changed
   * @throws IllegalArgumentException for fewer shares than the threshold, a key outside that range,
   *     a null, unequal lengths, or one array under two keys
   */
  public int[] correct(Map<Integer, byte[]> shares) {
    Points points = enough(shares);
    int[] keys = points.keys;
    IdentityHashMap<byte[], Integer> owners = new IdentityHashMap<>();
    for (int i = 0; i < keys.length && points.length > 0; i++) {
      Integer other = owners.put(points.values[i], keys[i]);
      if (other != null) {
        throw new IllegalArgumentException(
            "shares " + other + " and " + keys[i] + " are one array, so neither can be mended");
      }
    }
    LinearCode code = MatrixCode.of(POLYNOMIAL, keys, threshold);
    int[] all = LinearCode.range(0, keys.length);
    int[] wrong = new Mender(code, all, points.blocks(0, keys.length), "shares").mend();
    for (int i = 0; i < wrong.length; i++) {
      wrong[i] = keys[wrong[i]];
    }
    return wrong;
  }

  /**
   * Returns, byte by byte, the value at x of the polynomial through all the points, in O(points)
   * for each byte. It knows no threshold, so too few shares or a wrong one give wrong bytes and no
   * error. Vault and codahale's shamir join at 0, and SLIP-39 at 255.
   *
   * @param points one or more arrays of one length, under keys from 0 to 255; they stay as they are
   * @param x where to evaluate, from 0 to 255
   * @return a new array of that length
   * @throws IllegalArgumentException for no points, a key or an x outside that range, a null, or
   *     unequal lengths
   */
  public static byte[] interpolate(Map<Integer, byte[]> points, int x) {
    if (x < 0 || x > MAX_KEY) {
      throw new IllegalArgumentException("expected an x from 0 to 255, but got " + x);
    }
    Points sorted = new Points(points, 0, "point");
    if (sorted.keys.length == 0) {
      throw new IllegalArgumentException("expected at least 1 point, but got 0");
    }
    return sorted.valueAtLastNode(sorted.code(sorted.keys.length, x));
  }

  private Points enough(Map<Integer, byte[]> given) {
    Points points = new Points(given, 1, "share");
    if (points.keys.length < threshold) {
      throw new IllegalArgumentException(
          "too few shares: expected at least " + threshold + ", but got " + points.keys.length);
    }
    return points;
  }

  /** Returns the shape, as in {@code Shamir 3 of 5}. */
  @Override
  public String toString() {
    return "Shamir " + threshold + " of " + shares;
  }

  /** A caller's map, checked and sorted by key. */
  private static final class Points {
    final int[] keys;
    final byte[][] values;
    final int length;

    Points(Map<Integer, byte[]> map, int leastKey, String noun) {
      byte[][] byKey = new byte[MAX_KEY + 1][];
      int[] sorted = new int[MAX_KEY + 1];
      int count = 0;
      for (Map.Entry<Integer, byte[]> entry : map.entrySet()) {
        Integer key = entry.getKey();
        if (key == null || key < leastKey || key > MAX_KEY) {
          throw new IllegalArgumentException(
              "expected keys from " + leastKey + " to 255, but got " + key);
        }
        if (entry.getValue() == null) {
          throw new IllegalArgumentException(
              "expected bytes in " + noun + " " + key + ", but got null");
        }
        if (byKey[key] != null) {
          throw new IllegalArgumentException("repeated key: " + key);
        }
        byKey[key] = entry.getValue();
        sorted[count++] = key;
      }
      keys = Arrays.copyOf(sorted, count);
      Arrays.sort(keys);
      length = count == 0 ? 0 : byKey[keys[0]].length;
      values = new byte[count][];
      for (int i = 0; i < count; i++) {
        byte[] value = byKey[keys[i]];
        if (value.length != length) {
          throw new IllegalArgumentException(
              (noun + "s of unequal length: expected " + length + " bytes in " + noun + " ")
                  + (keys[i] + ", as in " + noun + " " + keys[0] + ", but got " + value.length));
        }
        values[i] = value;
      }
    }

    Blocks blocks(int from, int to) {
      return Blocks.of(values, from, to, length);
    }

    /** Returns the code whose nodes are the keys, and then x. */
    LinearCode code(int needed, int x) {
      int[] nodes = Arrays.copyOf(keys, keys.length + 1);
      nodes[keys.length] = x;
      return MatrixCode.of(POLYNOMIAL, nodes, needed);
    }

    byte[] valueAtLastNode(LinearCode code) {
      byte[][] result = {new byte[length]};
      code.map(LinearCode.range(0, code.data), new int[] {keys.length})
          .apply(blocks(0, code.data), Blocks.of(result, 0, 1, length));
      return result[0];
    }
  }
}
