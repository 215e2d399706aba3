package dev.interp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.Interpolate;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Shamir's 3-of-5 sharing of a byte string, over the field of AES. Each byte of the secret is the
 * value at 0 of its own quadratic, and share i holds the values at i.
 *
 * <p>Any three values determine a quadratic. So the secret and two random shares are as good as the
 * secret and two random coefficients, and the other three shares are their extension.
 */
@Interpolate("basis dealer over GF(2^8, 0x11B) on 0..2 at 3..5")
@Interpolate("basis holders over GF(2^8, 0x11B) on 1..5 degree 2")
public final class Shamir {
  private Shamir() {}

  /** Returns shares 1 to 5, each as long as the secret. */
  public static Map<Integer, byte[]> split(byte[] secret, SecureRandom random) {
    byte[][] given = {secret, noise(secret.length, random), noise(secret.length, random)};
    byte[][] rest = new byte[3][secret.length];
    Dealer.extend(given, rest);
    return new TreeMap<>(Map.of(1, given[1], 2, given[2], 3, rest[0], 4, rest[1], 5, rest[2]));
  }

  /**
   * Returns the secret.
   *
   * @throws IllegalArgumentException for fewer than three shares, or for more that disagree
   */
  public static byte[] join(Map<Integer, byte[]> shares) {
    long[] holders = shares.keySet().stream().mapToLong(Integer::longValue).toArray();
    byte[][] values = shares.values().toArray(new byte[0][]);
    byte[] secret = new byte[values.length == 0 ? 0 : values[0].length];
    Holders.recover(holders, values, 0, secret);
    return secret;
  }

  private static byte[] noise(int length, SecureRandom random) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Splits its arguments, prints the shares, and joins three of them. */
  public static void main(String[] words) {
    Map<Integer, byte[]> shares =
        split(String.join(" ", words).getBytes(UTF_8), new SecureRandom());
    shares.forEach((id, share) -> System.out.println(id + ": " + HexFormat.of().formatHex(share)));
    shares.keySet().removeAll(Set.of(1, 4));
    System.out.println("2, 3 and 5 give: " + new String(join(shares), UTF_8));
  }
}
