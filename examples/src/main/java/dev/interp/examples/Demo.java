package dev.interp.examples;

import dev.interp.Interpolate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Calls evaluators generated from two forms of the annotation and from {@code demo.interp}. */
@Interpolate("poly sum_of_squares mod 998244353 through <(1,1),(2,5),(3,14),(4,30),(5,55),(6,91)>")
@Interpolate(
    modulus = 998244353,
    x = {1, 2, 3},
    y = {4, 9, 16},
    name = "NextSquare")
public final class Demo {
  private Demo() {}

  /** Prints each polynomial's degree and its value at 100, and recovers a blob. */
  public static void main(String[] arguments) {
    report().forEach(System.out::println);
  }

  static List<String> report() {
    return List.of(
        line("annotation text", "SumOfSquares", SumOfSquares.DEGREE, SumOfSquares.evaluate(100)),
        line("annotation arrays", "NextSquare", NextSquare.DEGREE, NextSquare.evaluate(100)),
        line("demo.interp", "SumOfCubes", SumOfCubes.DEGREE, SumOfCubes.evaluate(100)),
        recovery());
  }

  private static String line(String origin, String name, int degree, long value) {
    return name + ".evaluate(100) = " + value + " (degree " + degree + ", from " + origin + ")";
  }

  /** Returns 4,096 random elements, each with a leading zero that keeps it below the modulus. */
  static byte[] blob() {
    byte[] blob = new byte[BlobCells.COUNT / 2 * BlobCells.BYTES];
    new Random(1).nextBytes(blob);
    for (int i = 0; i < blob.length; i += 32) {
      blob[i] = 0;
    }
    return blob;
  }

  private static String recovery() {
    byte[] blob = blob();
    byte[] cells = BlobCells.compute(blob);
    int[] kept =
        new Random(2)
            .ints(0, BlobCells.COUNT)
            .distinct()
            .limit(BlobCells.COUNT / 2)
            .sorted()
            .toArray();
    byte[] given = new byte[blob.length];
    for (int i = 0; i < kept.length; i++) {
      System.arraycopy(
          cells, kept[i] * BlobCells.BYTES, given, i * BlobCells.BYTES, BlobCells.BYTES);
    }
    if (!Arrays.equals(Arrays.copyOf(BlobCells.recover(kept, given), blob.length), blob)) {
      throw new IllegalStateException("the recovered blob differs");
    }
    return "recovered a blob of "
        + blob.length
        + " bytes from "
        + kept.length
        + " of its "
        + BlobCells.COUNT
        + " cells";
  }
}
