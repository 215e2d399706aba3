package dev.interp.examples;

import dev.interp.Interpolate;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The polynomial of an EIP-4844 blob, at the point that a KZG proof opens it. */
@Interpolate("basis blob mod bls12_381_fr on roots(4096, 7) bitreversed")
public final class BlobEvaluation {
  private BlobEvaluation() {}

  /**
   * Returns the value at z. The blob has 4,096 elements, each of 32 big-endian bytes like z.
   *
   * @throws IllegalArgumentException if a length is wrong or an element is not below the modulus
   */
  public static byte[] evaluate(byte[] blob, byte[] z) {
    return Blob.interpolate(blob, z, ByteOrder.BIG_ENDIAN);
  }

  /** Takes a blob's file and z as 64 hexadecimal digits, and prints the value the same way. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("expected a blob's file and z in hexadecimal");
    }
    HexFormat hex = HexFormat.of();
    byte[] blob = Files.readAllBytes(Path.of(arguments[0]));
    System.out.println(hex.formatHex(evaluate(blob, hex.parseHex(arguments[1]))));
  }
}
