package dev.interp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.field.BinaryField;
import dev.interp.shard.ShardCode;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * Shamir's k-of-n sharing of a byte string, over the field of AES. Each byte of the secret is the
 * value at 0 of its own polynomial of degree below k, and share i holds the values at i.
 *
 * <p>Any k values determine such a polynomial. So the secret and k - 1 random shares are as good as
 * the secret and k - 1 random coefficients, and the other shares are their parity.
 */
public final class Shamir {
  private final int count;
  private final int threshold;
  private final ShardCode code;

  /** Shares among {@code count} holders, of whom {@code threshold} can join. */
  public Shamir(int count, int threshold) {
    if (threshold < 2 || threshold > count || count > 255) {
      throw new IllegalArgumentException(
          "expected 2 <= threshold <= count <= 255, but got " + threshold + " of " + count);
    }
    this.count = count;
    this.threshold = threshold;
    long[] nodes = LongStream.rangeClosed(0, count).toArray();
    code = ShardCode.of(BinaryField.of(8, 0x11B), nodes, threshold);
  }

  /** Returns the shares, numbered from 1, each as long as the secret. */
  public SortedMap<Integer, byte[]> split(byte[] secret, SecureRandom random) {
    byte[][] shards = new byte[count + 1][secret.length];
    shards[0] = secret;
    Arrays.stream(shards, 1, threshold).forEach(random::nextBytes);
    code.encode(shards, 0, secret.length);
    SortedMap<Integer, byte[]> shares = new TreeMap<>();
    for (int id = 1; id <= count; id++) {
      shares.put(id, shards[id]);
    }
    return shares;
  }

  /**
   * Returns the secret, and reports the number of each wrong share. Every two shares beyond the
   * threshold outvote one wrong share.
   *
   * @throws IllegalArgumentException for too few shares, or too many that disagree
   */
  public byte[] join(Map<Integer, byte[]> shares, IntConsumer wrong) {
    int length = shares.values().stream().mapToInt(share -> share.length).max().orElse(0);
    byte[][] shards = new byte[count + 1][];
    boolean[] present = new boolean[count + 1];
    shards[0] = new byte[length];
    shares.forEach(
        (id, share) -> {
          if (id < 1 || id > count) {
            throw new IllegalArgumentException("expected shares 1 to " + count + ", but got " + id);
          }
          shards[id] = share.clone();
          present[id] = true;
        });
    Arrays.stream(code.correct(shards, present, 0, length)).forEach(wrong);
    return shards[0];
  }

  /** Splits its arguments 3 of 5, prints the shares, spoils one, and joins them. */
  public static void main(String[] words) {
    Shamir scheme = new Shamir(5, 3);
    byte[] secret = String.join(" ", words).getBytes(UTF_8);
    SortedMap<Integer, byte[]> shares = scheme.split(secret, new SecureRandom());
    shares.forEach((id, share) -> System.out.println(id + ": " + HexFormat.of().formatHex(share)));
    shares.put(4, new byte[secret.length]);
    byte[] joined = scheme.join(shares, id -> System.out.println("share " + id + " is wrong"));
    System.out.println("the others give: " + new String(joined, UTF_8));
  }
}
