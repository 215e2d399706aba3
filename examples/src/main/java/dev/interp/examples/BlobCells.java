package dev.interp.examples;

import dev.interp.Interpolate;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Ethereum's data availability sampling: a blob becomes 128 cells, any 64 of which restore all. */
@Interpolate(
    "basis cells mod bls12_381_fr on roots(4096, 7) bitreversed at roots(8192, 7) bitreversed")
public final class BlobCells {
  /** The number of cells. The first half of them are the blob itself. */
  public static final int COUNT = 128;

  /** The length of a cell, which holds 64 big-endian elements. */
  public static final int BYTES = 64 * 32;

  private static final BigInteger[] POINTS = Cells.targets();
  private static final int ELEMENTS = POINTS.length / COUNT;

  private BlobCells() {}

  /**
   * Returns all cells of a blob, one after the other.
   *
   * @throws IllegalArgumentException if the length is wrong or an element is not below the modulus
   */
  public static byte[] compute(byte[] blob) {
    byte[] cells = new byte[COUNT * BYTES];
    Cells.extend(blob, cells, ByteOrder.BIG_ENDIAN);
    return cells;
  }

  /**
   * Returns all cells from half of them or more, which have these indices.
   *
   * @throws IllegalArgumentException if they are too few, if the indices do not ascend, as PeerDAS
   *     demands, or if surplus cells disagree
   */
  public static byte[] recover(int[] indices, byte[] given) {
    BigInteger[] present = new BigInteger[indices.length * ELEMENTS];
    for (int i = 0; i < indices.length; i++) {
      int cell = Objects.checkIndex(indices[i], COUNT);
      if (i > 0 && cell <= indices[i - 1]) {
        throw new IllegalArgumentException(
            "the indices must ascend, but cell " + cell + " follows cell " + indices[i - 1]);
      }
      System.arraycopy(POINTS, cell * ELEMENTS, present, i * ELEMENTS, ELEMENTS);
    }
    byte[] cells = new byte[COUNT * BYTES];
    Cells.recoverAll(present, given, POINTS, cells, ByteOrder.BIG_ENDIAN);
    return cells;
  }

  /** Takes the files {@code BLOB CELLS} to compute, or {@code INDICES GIVEN CELLS} to recover. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 2) {
      Files.write(Path.of(arguments[1]), compute(Files.readAllBytes(Path.of(arguments[0]))));
    } else if (arguments.length == 3) {
      String[] numbers = Files.readString(Path.of(arguments[0])).strip().split("[\\s,]+", -1);
      int[] indices = Arrays.stream(numbers).mapToInt(Integer::parseInt).toArray();
      Files.write(
          Path.of(arguments[2]), recover(indices, Files.readAllBytes(Path.of(arguments[1]))));
    } else {
      throw new IllegalArgumentException("expected the files BLOB CELLS, or INDICES GIVEN CELLS");
    }
  }
}
