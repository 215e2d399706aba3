package dev.interp.internal.backend.bigprime;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.interp.field.BigFp;
import dev.interp.internal.vector.BoxedSpace;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each operation to its definition on BigInteger, which is what {@link BoxedSpace} runs. */
class LimbSpaceTest {
  private static final BigFp BLS =
      BigFp.of(
          new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16));

  private static final List<Named<BigFp>> FIELDS =
      List.of(
          near(64, 13),
          near(104, -17),
          near(104, 111),
          near(127, -1),
          near(208, -299),
          near(208, 375),
          Named.of("BLS12-381", BLS),
          near(256, -189),
          near(260, -149),
          near(260, 223),
          near(521, -1),
          near(1279, -1));

  private final Random random = new Random(381);

  private static Named<BigFp> near(int bits, int offset) {
    return Named.of(
        "2^" + bits + " + " + offset,
        BigFp.of(ONE.shiftLeft(bits).add(BigInteger.valueOf(offset))));
  }

  static List<Named<BigFp>> fields() {
    return FIELDS;
  }

  /** Returns any element, often one at an end of the field or with limbs all full or empty. */
  private BigInteger element(BigFp field) {
    BigInteger p = field.modulus();
    BigInteger power = ONE.shiftLeft(random.nextInt(p.bitLength()));
    return field.reduce(
        switch (random.nextInt(8)) {
          case 0 -> BigInteger.valueOf(random.nextInt(5) - 2);
          case 1 -> power.subtract(BigInteger.valueOf(random.nextInt(2)));
          case 2 -> power.negate();
          case 3 -> p.shiftRight(1).add(BigInteger.valueOf(random.nextInt(2)));
          default -> new BigInteger(p.bitLength() + 8, random);
        });
  }

  private List<BigInteger> elements(BigFp field, int size) {
    return Stream.generate(() -> element(field)).limit(size).toList();
  }

  private static void agree(
      String operation,
      BigFp field,
      List<BigInteger> a,
      List<BigInteger> b,
      BiFunction<Vector<BigInteger>, Vector<BigInteger>, Vector<BigInteger>> body) {
    Space<BigInteger> boxed = new BoxedSpace<>(field);
    Space<BigInteger> limbs = LimbSpace.of(field);
    Vector<BigInteger> operand = limbs.of(b);
    List<BigInteger> expected = body.apply(boxed.of(a), boxed.of(b)).toList();
    Vector<BigInteger> actual = body.apply(limbs.of(a), operand);
    assertEquals(expected, actual.toList(), operation);
    assertTrue(actual.matches(limbs.of(expected)), operation + " leaves canonical limbs");
    assertEquals(b, operand.toList(), operation + " keeps its operand");
  }

  private void entryByEntry(BigFp field, List<BigInteger> a, List<BigInteger> b) {
    BigInteger x = element(field);
    BigInteger y = element(field);
    int size = a.size();
    agree("add", field, a, b, Vector::add);
    agree("subtract", field, a, b, Vector::subtract);
    agree("multiply", field, a, b, Vector::multiply);
    agree("square", field, a, b, (u, v) -> u.multiply(u));
    agree("scale", field, a, b, (u, v) -> u.scale(x));
    agree("subtractFrom", field, a, b, (u, v) -> u.subtractFrom(x));
    agree("addScaled", field, a, b, (u, v) -> u.copy(0, size + 3).addScaled(2, x, v));
    agree("dot", field, a, b, (u, v) -> u.space().filled(1, u.dot(v)));
    agree("invert", field, a, b, (u, v) -> u.invert());
    agree("runningProducts", field, a, b, (u, v) -> u.runningProducts());
    agree("reversed", field, a, b, (u, v) -> u.reversed());
    agree("progression", field, a, b, (u, v) -> u.space().progression(x, y, size));
    agree("powers", field, a, b, (u, v) -> u.space().powers(x, y, size));
    agree("matrix", field, a, b, (u, v) -> u.space().matrix(List.of(u, v)).apply(v));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void worksEntryByEntry(BigFp field) {
    for (int size : new int[] {0, 1, 2, 7, 300}) {
      entryByEntry(field, elements(field, size), elements(field, size));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void longSumsOfTheLargestTermsDoNotOverflow(BigFp field) {
    BigInteger full = ONE.shiftLeft(field.modulus().bitLength() - 1).subtract(ONE);
    for (BigInteger large : List.of(full, field.negate(ONE))) {
      List<BigInteger> a = Collections.nCopies(2500, large);
      agree("dot", field, a, a, (u, v) -> u.space().filled(1, u.dot(v)));
      List<BigInteger> words = Collections.nCopies(a.size(), BigInteger.valueOf((1L << 51) - 1));
      agree("powerSums", field, words, a, (u, v) -> u.powerSums(v, 3));
      // Entries are paired across the halves, which makes these products the most negative.
      List<BigInteger> zeros = Collections.nCopies(a.size(), ZERO);
      agree("matrix", field, zeros, a, (u, v) -> u.space().matrix(List.of(u, v)).apply(v));
    }
  }

  @Test
  void staysRightOnceCompiled() {
    for (BigFp field : List.of(BLS, FIELDS.get(3).getPayload())) {
      for (int round = 0; round < 60; round++) {
        entryByEntry(field, elements(field, 200), elements(field, 200));
      }
    }
  }

  @Test
  void narrowsItsLimbsForAHugePrime() {
    // The limbs have 51 bits from 6,657 bits on.
    BigFp field = BigFp.of(ONE.shiftLeft(9689).subtract(ONE));
    entryByEntry(field, elements(field, 9), elements(field, 9));
    onPoints(field, ids(field, 9, 60), ids(field, 12, 60));
    agree(
        "times", field, elements(field, 70), elements(field, 70), (u, v) -> u.convolve(v, 0, 139));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void invertsSingleElements(BigFp field) {
    LimbSpace space = LimbSpace.of(field);
    for (BigInteger a : elements(field, 300)) {
      BigInteger expected = a.signum() == 0 ? ZERO : a.modInverse(field.modulus());
      assertEquals(expected, space.filled(1, a).invert().get(0));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void runsButterflies(BigFp field) {
    for (int size : new int[] {1, 2, 4, 64}) {
      List<BigInteger> twiddles = new ArrayList<>(elements(field, size));
      twiddles.set(0, ONE);
      agree("ntt", field, elements(field, size), twiddles, Vector::ntt);
      agree("inverseNtt", field, elements(field, size), twiddles, Vector::inverseNtt);
    }
  }

  private List<BigInteger> ids(BigFp field, int size, long bound) {
    return random.longs(size, -bound / 2, bound + 1).mapToObj(field::fromInteger).toList();
  }

  private void onPoints(BigFp field, List<BigInteger> points, List<BigInteger> nodes) {
    List<BigInteger> scales = elements(field, nodes.size());
    agree("gapProducts", field, points, nodes, Vector::gapProducts);
    agree("own gapProducts", field, points, nodes, (u, v) -> v.gapProducts(v));
    agree("interpolate", field, points, nodes, (u, v) -> u.interpolate(v, v, u.space().of(scales)));
    agree("valuesOf", field, points, scales, Vector::valuesOf);
    agree("powerSums", field, nodes, scales, (u, v) -> u.powerSums(v, 4 * points.size()));
    for (BigInteger x : points) {
      agree("lagrange", field, points, nodes, (u, v) -> v.lagrange(x, u.space().of(scales)));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void worksOnPoints(BigFp field) {
    for (int nodes : new int[] {0, 1, 2, 9, 55}) {
      onPoints(field, elements(field, nodes % 6), elements(field, nodes));
      onPoints(field, elements(field, 2), ids(field, nodes, 60));
      for (long bound : new long[] {1, 60, 1L << 25, (1L << 51) - 1, 1L << 52}) {
        onPoints(field, ids(field, 3, bound), ids(field, nodes, bound));
      }
    }
    long most = (1L << 51) - 1;
    List<BigInteger> ends = Stream.of(most, -most, most).map(field::fromInteger).toList();
    onPoints(field, ends, ends);
  }

  @ParameterizedTest
  @MethodSource("fields")
  void multipliesPolynomials(BigFp field) {
    int[][] shapes = {
      {0, 3, 0, 4},
      {1, 1, 0, 1},
      {5, 3, 0, 9},
      {5, 3, 8, 10},
      {30, 27, 3, 50},
      {64, 65, 0, 128},
      {129, 129, 0, 260},
      {200, 100, 99, 200},
      {300, 290, 0, 40},
      {40, 700, 500, 745}
    };
    Space<BigInteger> boxed = new BoxedSpace<>(field);
    LimbSpace space = LimbSpace.of(field);
    for (int[] shape : shapes) {
      List<BigInteger> a = elements(field, shape[0]);
      List<BigInteger> b = elements(field, shape[1]);
      List<BigInteger> expected =
          boxed.of(a).convolveDirectly(boxed.of(b), shape[2], shape[3]).toList();
      assertEquals(expected, space.of(a).convolve(space.of(b), shape[2], shape[3]).toList());
      assertEquals(
          expected, space.of(a).convolveDirectly(space.of(b), shape[2], shape[3]).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void preparesCyclicProducts(BigFp field) {
    LimbSpace space = LimbSpace.of(field);
    for (int length : new int[] {16, 256, 512}) {
      List<Vector<BigInteger>> factors =
          Stream.of(length, 0, 5).map(size -> space.of(elements(field, size))).toList();
      Vector<BigInteger> values = space.of(elements(field, length - 3));
      List<Vector<BigInteger>> products =
          space.cyclicProducts(factors, length, 1, length - 2).apply(values);
      for (int i = 0; i < factors.size(); i++) {
        Vector<BigInteger> whole = values.convolveDirectly(factors.get(i), 1, 2 * length);
        Vector<BigInteger> wrapped =
            whole.copy(0, length - 3).add(whole.copy(length, 2 * length - 3));
        assertEquals(wrapped.toList(), products.get(i).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void convolvesTheLargestCoefficients(BigFp field) {
    LimbSpace space = LimbSpace.of(field);
    for (int length : new int[] {256, 8192}) {
      Vector<BigInteger> minusOnes = space.filled(length, field.negate(ONE));
      assertEquals(
          Collections.nCopies(length, BigInteger.valueOf(length)),
          space
              .cyclicProducts(List.of(minusOnes), length, 0, length)
              .apply(minusOnes)
              .get(0)
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void findsTheFirstOfEqualEntries(BigFp field) {
    List<BigInteger> entries = elements(field, 200);
    List<BigInteger> wanted = new ArrayList<>(entries);
    wanted.addAll(elements(field, 50));
    int[] expected = wanted.stream().mapToInt(entries::indexOf).toArray();
    wanted.replaceAll(x -> x.subtract(field.modulus()));
    LimbSpace space = LimbSpace.of(field);
    assertArrayEquals(expected, space.index(space.of(entries)).find(wanted));
    assertArrayEquals(expected, space.index(space.of(entries)).find(space.of(wanted)));
    assertEquals(expected[199], space.of(entries).position(entries.get(199)));
    assertArrayEquals(new int[] {-1}, space.index(space.zeros(0)).find(List.of(ZERO)));
    assertFalse(space.of(List.of(ONE, ONE)).matches(space.of(List.of(ONE, ZERO))));
  }

  @Test
  void reusesAReleasedVectorOnceAndWiped() {
    LimbSpace space = LimbSpace.of(BLS);
    Vector<BigInteger> spent = space.filled(777, ONE);
    spent.release();
    spent.release();
    Vector<BigInteger> first = space.zeros(777);
    space.zeros(777).subtractFrom(ONE);
    assertEquals(Collections.nCopies(777, ZERO), first.toList());
    assertThrows(IndexOutOfBoundsException.class, () -> spent.subtractFrom(ONE));
  }

  private static byte[] packed(BigFp field, List<BigInteger> numbers, ByteOrder order) {
    int each = (field.modulus().bitLength() + 7) / 8;
    byte[] bytes = new byte[numbers.size() * each];
    for (int i = 0; i < bytes.length; i++) {
      int place = order.equals(BIG_ENDIAN) ? each - 1 - i % each : i % each;
      bytes[i] = numbers.get(i / each).shiftRight(8 * place).byteValue();
    }
    return bytes;
  }

  @ParameterizedTest
  @MethodSource("fields")
  void packsAndUnpacks(BigFp field) {
    LimbSpace space = LimbSpace.of(field);
    BigInteger p = field.modulus();
    BigInteger topBit = ONE.shiftLeft((p.bitLength() + 7) / 8 * 8 - 1);
    List<BigInteger> elements = elements(field, 100);
    for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
      byte[] bytes = packed(field, elements, order);
      assertEquals(elements, space.unpack("values", bytes, 100, order).toList());
      byte[] out = new byte[bytes.length];
      space.pack(space.of(elements), out, order);
      assertArrayEquals(bytes, out);
      for (BigInteger large : List.of(p, topBit.max(p), topBit.shiftLeft(1).subtract(ONE))) {
        byte[] bad = packed(field, List.of(p.subtract(ONE), large), order);
        assertEquals(
            "element 1 of values, read as " + order + ", is not below the modulus",
            assertThrows(
                    IllegalArgumentException.class, () -> space.unpack("values", bad, 2, order))
                .getMessage());
      }
    }
  }

  @Test
  void refusesAWrongLengthAndAWordPrime() {
    LimbSpace space = LimbSpace.of(BLS);
    assertEquals(
        "expected 4294967296 bytes in out, 32 for each element, but got 0",
        assertThrows(
                IllegalArgumentException.class,
                () -> space.modulus.codec().requirePacked("out", 1 << 27, new byte[0]))
            .getMessage());
    assertThrows(
        IllegalArgumentException.class, () -> space.unpack("x", new byte[33], 1, BIG_ENDIAN));
    BigFp small = BigFp.of(ONE.shiftLeft(64).subtract(BigInteger.valueOf(59)));
    assertThrows(IllegalArgumentException.class, () -> LimbSpace.of(small));
  }
}
