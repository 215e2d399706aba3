package dev.interp.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.shard.Shamir;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Shares a secret with {@link Shamir}, and stores the shares in the layout of Vault, where a share
 * ends in its key.
 */
public final class ShamirShares {
  private ShamirShares() {}

  /** Returns each share followed by its key. */
  public static List<byte[]> toVault(Map<Integer, byte[]> shares) {
    return shares.entrySet().stream()
        .map(
            share -> {
              byte[] part = Arrays.copyOf(share.getValue(), share.getValue().length + 1);
              part[part.length - 1] = share.getKey().byteValue();
              return part;
            })
        .toList();
  }

  /**
   * Returns the shares under their keys.
   *
   * @throws IllegalArgumentException if a part is empty, or two have the same key
   */
  public static Map<Integer, byte[]> fromVault(List<byte[]> parts) {
    Map<Integer, byte[]> shares = new HashMap<>();
    for (byte[] part : parts) {
      if (part.length == 0) {
        throw new IllegalArgumentException("expected a key at the end of each part");
      }
      int key = part[part.length - 1] & 0xFF;
      if (shares.put(key, Arrays.copyOf(part, part.length - 1)) != null) {
        throw new IllegalArgumentException("two parts have the key " + key);
      }
    }
    return shares;
  }

  /** Splits its arguments 3 of 5, prints the shares, spoils one, and joins them. */
  public static void main(String[] words) {
    Shamir scheme = Shamir.of(3, 5);
    byte[] secret = String.join(" ", words).getBytes(UTF_8);
    List<byte[]> parts = toVault(scheme.split(secret));
    parts.forEach(part -> System.out.println(HexFormat.of().formatHex(part)));

    Map<Integer, byte[]> shares = fromVault(parts);
    shares.put(4, new byte[secret.length]);
    for (int key : scheme.correct(shares)) {
      System.out.println("share " + key + " is wrong");
    }
    System.out.println("the others give: " + new String(scheme.join(shares), UTF_8));
  }
}
