package dev.interp.internal.backend.bigbinary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BinaryField;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.Poly;
import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The widths, polynomials and lengths that the tests of every field do not reach. */
class PlaneVectorTest {
  /** Both sides of each word boundary, and each power of two that divides k up to 32. */
  static Stream<Subject<?>> fields() {
    return Stream.concat(
        IntStream.of(8, 9, 34, 63, 64, 68, 127, 128, 129, 400)
            .mapToObj(bits -> Subject.bigBinary(densePolynomial(bits))),
        Stream.of(
            Subject.binary(BinaryField.of(33, densePolynomial(33).longValue())),
            Subject.binary(BinaryField.of(62, densePolynomial(62).longValue())),
            Subject.binary(BinaryField.of(32, 1L << 32 | 0x8D)),
            Subject.bigBinary(128, 0x87),
            Subject.bigBinary(1024, 0x80043)));
  }

  private static BigInteger densePolynomial(int bits) {
    Random random = new Random(bits);
    return Stream.generate(() -> new BigInteger(bits, random).setBit(bits).setBit(bits - 1))
        .filter(polynomial -> polynomial.testBit(0) && polynomial.bitCount() % 2 == 1)
        .filter(BigBinaryField::isIrreducible)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("fields")
  <E> void multipliesAndInvertsAsTheOracleDoes(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    Space<E> space = Algebras.of(subject.field()).space();
    List<E> probes = subject.probes(5, new Random(1));
    for (E x : probes) {
      List<E> products = probes.stream().map(y -> oracle.multiply(x, y)).toList();
      assertThat(probes.stream().map(y -> subject.field().multiply(x, y))).isEqualTo(products);
      assertThat(space.of(probes).scale(x).toList()).isEqualTo(products);
      assertThat(space.of(probes).convolveDirectly(space.filled(1, x), 0, probes.size()).toList())
          .isEqualTo(products);
    }
    assertThat(space.of(probes).invert().toList())
        .isEqualTo(probes.stream().map(x -> oracle.isZero(x) ? x : oracle.inverse(x)).toList());
  }

  /** In GF(2^8) and GF(2^9), some of these products are longer than the field is large. */
  @ParameterizedTest
  @MethodSource("fields")
  <E> void transformsAgreeWithTheDirectProduct(Subject<E> subject) {
    Space<E> space = Algebras.of(subject.field()).space();
    Random random = new Random(2);
    for (int[] sizes : new int[][] {{128, 129}, {256, 257}, {257, 257}, {130, 600}}) {
      Vector<E> a = space.of(subject.elements(sizes[0], random));
      Vector<E> b = space.of(subject.elements(sizes[1], random));
      int length = a.size() + b.size();
      Vector<E> product = a.convolveDirectly(b, 0, length);
      assertThat(a.convolve(b, 0, length).toList()).isEqualTo(product.toList());
      assertThat(b.convolve(a, 3, 250).toList()).isEqualTo(product.copy(3, 250).toList());
    }
  }

  static Stream<Subject<?>> common() {
    return Stream.of(
        Subject.binary(BinaryField.of(61, 1L << 61 | 0x27)),
        Subject.bigBinary(64, 0x1B),
        Subject.bigBinary(128, 0x87));
  }

  /** This is long enough for every loop to be compiled. */
  @ParameterizedTest
  @MethodSource("common")
  <E> void interpolatesThroughThousandsOfPoints(Subject<E> subject) {
    Random random = new Random(3);
    List<E> xs = subject.nodes(2100, random);
    List<E> coefficients = subject.elements(xs.size(), random);
    Poly<E> f = Poly.of(subject.field(), coefficients);
    List<E> ys = f.evaluateAll(xs);
    assertThat(Poly.interpolate(subject.field(), xs, ys)).isEqualTo(f);
    for (int i = 0; i < xs.size(); i += 419) {
      assertThat(ys.get(i)).isEqualTo(subject.oracle().horner(coefficients, xs.get(i)));
    }
  }
}
