package dev.interp.support;

import static java.math.BigInteger.ONE;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The members on packed elements, for a blob in cells, and what they allocate. */
class PackedEntriesTest {
  private static final int SIZE = 4096;

  /** The values of 3x^(SIZE-1) + 5x^70 + 7 at the roots of order 2 SIZE, in bit-reversed order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Blob(BigInteger p, BigInteger[] points, byte[] values) {
    static Blob modulo(BigInteger p) {
      BigInteger nonSquare =
          Stream.iterate(ONE, ONE::add)
              .dropWhile(g -> g.modPow(p.shiftRight(1), p).equals(ONE))
              .findFirst()
              .orElseThrow();
      BigInteger root = nonSquare.modPow(p.divide(BigInteger.valueOf(2 * SIZE)), p);
      BigInteger[] powers =
          Stream.iterate(ONE, x -> x.multiply(root).mod(p))
              .limit(2 * SIZE)
              .toArray(BigInteger[]::new);
      int each = (p.bitLength() + 7) / 8;
      Blob blob = new Blob(p, new BigInteger[2 * SIZE], new byte[2 * SIZE * each]);
      for (int i = 0; i < 2 * SIZE; i++) {
        int e = Integer.reverse(i) >>> Integer.numberOfLeadingZeros(2 * SIZE - 1);
        blob.points[i] = powers[e];
        BigInteger value =
            powers[e * (SIZE - 1) % (2 * SIZE)]
                .multiply(BigInteger.valueOf(3))
                .add(powers[e * 70 % (2 * SIZE)].multiply(BigInteger.valueOf(5)))
                .add(BigInteger.valueOf(7))
                .mod(p);
        byte[] marked = value.setBit(8 * each).toByteArray();
        System.arraycopy(marked, 1, blob.values, i * each, each);
      }
      return blob;
    }

    Limbs limbs() {
      return new Limbs(p, (p.bitLength() + 8) / 52 + 1, 52);
    }

    Basis<BigInteger, BigInteger[]> basis() {
      return Basis.of(limbs(), Arrays.copyOf(points, SIZE)).at(points);
    }

    BigInteger[] pointsAt(int[] places) {
      return IntStream.of(places).mapToObj(i -> points[i]).toArray(BigInteger[]::new);
    }

    byte[] valuesAt(int... places) {
      int each = values.length / points.length;
      byte[] chosen = new byte[places.length * each];
      for (int i = 0; i < places.length; i++) {
        System.arraycopy(values, places[i] * each, chosen, i * each, each);
      }
      return chosen;
    }
  }

  static Stream<Named<Blob>> blobs() {
    BigInteger large =
        Stream.iterate(ONE.shiftLeft(700).add(ONE), BigInteger.valueOf(2 * SIZE)::add)
            .dropWhile(n -> !n.isProbablePrime(40))
            .findFirst()
            .orElseThrow();
    BigInteger bls =
        new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
    return Stream.of(
        Named.of("255 bits", Blob.modulo(bls)), Named.of("701 bits", Blob.modulo(large)));
  }

  private static int[] cells(int count, int length) {
    return new Random(count)
        .ints(0, 2 * SIZE / length)
        .distinct()
        .limit(count)
        .flatMap(cell -> IntStream.range(cell * length, (cell + 1) * length))
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("blobs")
  void extendsInMemoryThatItHasUsedBefore(Blob blob) throws ReflectiveOperationException {
    Basis<BigInteger, BigInteger[]> basis = blob.basis();
    byte[] values = blob.valuesAt(IntStream.range(0, SIZE).toArray());
    byte[] out = new byte[2 * values.length];
    assertThat(allocated(() -> basis.extend(values, out, BIG_ENDIAN)))
        .isLessThan(values.length / 4);
    assertThat(out).isEqualTo(blob.values);
  }

  @ParameterizedTest
  @MethodSource("blobs")
  void recoversFromCellsWithOnlyPositionsForEachNode(Blob blob)
      throws ReflectiveOperationException {
    Basis<BigInteger, BigInteger[]> basis = blob.basis();
    int[] half = cells(8, SIZE / 8);
    BigInteger[] present = blob.pointsAt(half);
    byte[] values = blob.valuesAt(half);
    byte[] out = new byte[blob.values.length];
    // A dozen ints for each of the nodes and targets.
    assertThat(allocated(() -> basis.recoverAll(present, values, blob.points, out, BIG_ENDIAN)))
        .isLessThan(48L * 2 * SIZE);
    assertThat(out).isEqualTo(blob.values);
  }

  @ParameterizedTest
  @MethodSource("blobs")
  void checksSurplusCells(Blob blob) {
    Basis<BigInteger, BigInteger[]> basis = blob.basis();
    int[] more = cells(67, SIZE / 64);
    BigInteger[] present = blob.pointsAt(more);
    byte[] values = blob.valuesAt(more);
    byte[] out = new byte[blob.values.length];
    basis.recoverAll(present, values, blob.points, out, BIG_ENDIAN);
    values[values.length - 1] ^= 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> basis.recoverAll(present, values, blob.points, out, BIG_ENDIAN))
        .withMessageContaining("values disagree");
    assertThat(out).isEqualTo(blob.values);
  }

  @ParameterizedTest
  @MethodSource("blobs")
  void interpolatesWithNothingForANode(Blob blob) throws ReflectiveOperationException {
    byte[] values = blob.valuesAt(IntStream.range(0, SIZE).toArray());
    byte[] x = blob.valuesAt(0);
    // From an odd start, the nodes are no coset. Wrong weights cost as much as right ones.
    for (int start : new int[] {0, 1}) {
      BigInteger[] nodes = Arrays.copyOfRange(blob.points, start, start + SIZE);
      LimbBasis basis = new LimbBasis(blob.limbs(), nodes, () -> nodes);
      assertThat(allocated(() -> basis.interpolate(values, x, BIG_ENDIAN))).isLessThan(4 * SIZE);
    }
  }

  /**
   * Returns the bytes of a second call; by reflection, as the module reads no management module.
   */
  private static long allocated(Runnable call) throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    Method bytes =
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes");
    call.run();
    long before = (long) bytes.invoke(threads);
    call.run();
    return (long) bytes.invoke(threads) - before;
  }
}
