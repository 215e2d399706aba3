package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Rational;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadArgumentTest {
  private static final Rational X = Rational.ZERO;

  private static List<Rational> of(long... values) {
    return LongStream.of(values).mapToObj(Rational::of).toList();
  }

  private static void refuses(
      String message, Generated generated, String name, Object... arguments) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generated.call(name, arguments))
        .withMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mod 257                      | false
          mod 257                      | true
          mod goldilocks               | false
          mod p256_fr                  | false
          mod p256_fr                  | true
          over GF(2^8, 0x11B)          | false
          over GF(2^128, 2^128 + 0x87) | false
          over Q                       | false
          """)
  void everyFieldRefusesAlikeAndNamesNoValue(String field, boolean standalone) {
    List<Generated> classes =
        Generated.all(
            "basis b "
                + field
                + " on 1..4 at <5, 6> degree 2 poly f "
                + field
                + " through <(1,7), (2,9)>",
            standalone);
    Generated basis = classes.get(0);
    Generated poly = classes.get(1);
    String shortValues = "expected 4 elements in values, but got 3";
    refuses(shortValues, basis, "interpolate", of(1, 2, 3), X);
    refuses(
        "expected 4 elements in columns[1], but got 3",
        basis,
        "interpolateAll",
        basis.columns(List.of(of(1, 2, 3, 4), of(1, 2, 3))),
        X,
        of(0, 0));
    Object holed = basis.columns(List.of(of(1, 2, 3, 4), of()));
    Array.set(holed, 1, null);
    refuses(
        "expected 4 elements in columns[1], but got 0",
        basis,
        "interpolateAll",
        holed,
        X,
        of(0, 0));
    refuses(shortValues, basis, "quotient", of(1, 2, 3), X, of(0, 0, 0, 0));
    refuses(shortValues, basis, "coefficients", of(1, 2, 3));
    refuses(shortValues, basis, "extend", of(1, 2, 3), of(0, 0));
    refuses("expected 2 elements in out, but got 1", basis, "extend", of(1, 2, 3, 4), of(0));
    refuses("expected 2 elements in out, but got 3", poly, "evaluateAll", of(1, 2), of(0, 0, 0));
    refuses("expected 2 elements in out, but got 1", poly, "evaluateAllParallel", of(1, 2), of(0));

    refuses(
        "too few nodes: expected at least 3 in present, but got 2",
        basis,
        "recover",
        of(1, 2),
        of(201, 202),
        X);
    refuses(
        "repeated node: present[2] repeats present[0]",
        basis,
        "recover",
        of(1, 2, 1),
        of(201, 202, 201),
        X);
    String undeclared = "undeclared node: present[1] is not among the declared nodes";
    refuses(undeclared, basis, "recover", of(6, 7, 1), of(201, 202, 203), X);
    refuses(undeclared, basis, "recoverAll", of(6, 201, 202), of(1, 2, 3), of(0), of(0));
    if (!standalone) {
      refuses(undeclared, basis, "recovery", of(6, 201, 202), of(0));
    }
    refuses(undeclared, basis, "correct", of(6, 201, 202), of(1, 2, 3), of(0, 0, 0));
    refuses(undeclared, basis, "lagrange", of(6, 7), X);
    refuses("expected at least one point, but got none", basis, "lagrange", of(), X);
    refuses("expected 3 elements in values, but got 2", basis, "recover", of(1, 2, 3), of(1, 2), X);
    refuses(
        "the 4 values disagree: they lie on no polynomial of degree 2 or less, so at least one is wrong",
        basis,
        "recover",
        of(1, 2, 3, 6),
        of(201, 201, 201, 202),
        X);

    for (String member : List.of("recover", "correct")) {
      Object last = member.equals("recover") ? X : of(0, 0, 0, 0);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> basis.call(member, of(1, 2, 3, 6), of(201, 201, 201, 202), last))
          .extracting(refusal -> refusal.getClass().getName())
          .isEqualTo((standalone ? "p.B$" : "dev.interp.") + "InconsistentValuesException");
    }
    refuses(
        "too many wrong values: no polynomial of degree 2 or less passes through 4 of the 4",
        basis,
        "correct",
        of(1, 2, 3, 6),
        of(201, 201, 201, 202),
        of(0, 0, 0, 0));
    for (String member : List.of("nodes", "weights", "coefficients")) {
      List<Rational> before = poly.values(member);
      Array.set(poly.call(member), 0, poly.raw(Rational.of(99)));
      assertThat(poly.values(member)).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aValueOutsideABinaryFieldIsRefusedByItsPlaceBeforeAnythingIsWritten(boolean standalone) {
    List<Generated> classes =
        Generated.all(
            """
            basis b over GF(2^4, 0x13) on 0..2 at 3..4
            poly f over GF(2^4, 0x13) through <(1,7), (2,9)>
            poly constant over GF(2^4, 0x13) through <(1,7)>
            """,
            standalone);
    Generated basis = classes.get(0);
    String cause = " is not in GF(2^4), whose elements are from 0 to 15";
    long[] out = {9, 9};
    refuses("values[2]" + cause, basis, "extend", of(1, 2, 16), out);
    refuses("expected 3 elements in values, but got 2", basis, "extend", of(1, 2), out);
    refuses("xs[1]" + cause, classes.get(1), "evaluateAll", of(1, 16), out);
    refuses("xs[1]" + cause, classes.get(1), "evaluateAllParallel", of(1, 16), out);
    Object columns = basis.columns(List.of(of(1, 2, 3), of(1, 2, 777)));
    refuses("columns[1][2]" + cause, basis, "interpolateAll", columns, X, out);
    assertThat(out).containsOnly(9);
    refuses("x" + cause, classes.get(1), "evaluate", -1L);
    refuses("x" + cause, classes.get(2), "evaluate", 16L);
    refuses("x" + cause, classes.get(2), "interpolate", of(1), 16L);
    refuses("values[2]" + cause, basis, "interpolate", of(1, 2, 16), X);
    refuses("x" + cause, basis, "lagrange", 16L);
  }

  @ParameterizedTest
  @CsvSource({"4, 0x13, 15", "40, 2^40 + 0x39, 2^40 - 1", "64, 2^64 + 0x1B, 2^64 - 1"})
  void everyMemberOfABinaryFieldNamesThePlace(int bits, String polynomial, String last) {
    String field = " over GF(2^" + bits + ", " + polynomial + ")";
    List<Generated> classes =
        Generated.all("basis b" + field + " on 0..2 at 3..5 poly f" + field + " = 7");
    Generated basis = classes.get(0);
    String cause = " is not in GF(2^" + bits + "), whose elements are from 0 to " + last;
    List<Rational> good = of(0, 1, 2);
    Object out = basis.raw(good);
    for (Rational bad : List.of(Rational.of(-1), Rational.of(2).pow(bits))) {
      List<Rational> mixed = List.of(X, bad, Rational.ONE);
      refuses("x" + cause, classes.get(1), "evaluate", bad);
      refuses("xs[1]" + cause, classes.get(1), "evaluateAll", mixed, out);
      refuses("values[1]" + cause, basis, "interpolate", mixed, X);
      refuses("values[1]" + cause, basis, "coefficients", mixed);
      refuses("values[1]" + cause, basis, "extend", mixed, out);
      Object columns = basis.columns(List.of(good, mixed, good));
      refuses("columns[1][1]" + cause, basis, "interpolateAll", columns, X, out);
      refuses("z" + cause, basis, "quotient", good, bad, out);
      refuses("x" + cause, basis, "lagrange", good, bad);
      refuses("present[1]" + cause, basis, "recover", mixed, good, X);
      refuses("xs[1]" + cause, basis, "recoverAll", good, good, mixed, out);
      refuses("xs[1]" + cause, basis, "recovery", good, mixed);
      refuses("values[1]" + cause, basis, "correct", good, mixed, out);
    }
    assertThat(Generated.list(out)).isEqualTo(good);
  }

  @ParameterizedTest
  @CsvSource({"0..3, false", "0..3, true", "'roots(4, 7)', false"})
  void aPackedElementMustBeBelowTheModulus(String nodes, boolean standalone) {
    Generated basis = Generated.all("basis b mod bls12_381_fr on " + nodes, standalone).get(0);
    BigInteger p = (BigInteger) basis.constant("MODULUS");
    Rational last = Rational.of(p.subtract(BigInteger.ONE));
    Rational allOnes = Rational.of(BigInteger.ONE.shiftLeft(256).subtract(BigInteger.ONE));
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] good = Sample.pack(p, List.of(last, last, last, last), order);
      byte[] x = Sample.pack(p, List.of(last), order);
      assertThat(basis.call("interpolate", good, x, order)).isEqualTo(x);
      String cause = ", read as " + order + ", is not below the modulus";
      for (Rational bad : List.of(Rational.of(p), allOnes)) {
        byte[] values = Sample.pack(p, List.of(last, bad, last, last), order);
        refuses("element 1 of values" + cause, basis, "interpolate", values, x, order);
        refuses(
            "x" + cause, basis, "interpolate", good, Sample.pack(p, List.of(bad), order), order);
      }
      refuses(
          "expected 128 bytes in values, 32 for each element, but got 32",
          basis,
          "interpolate",
          x,
          x,
          order);
      refuses(
          "expected 32 bytes in x, 32 for each element, but got 128",
          basis,
          "interpolate",
          good,
          good,
          order);
    }
  }
}
