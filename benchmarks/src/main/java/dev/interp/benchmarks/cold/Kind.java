package dev.interp.benchmarks.cold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.FieldCase;
import dev.interp.benchmarks.Inputs;
import dev.interp.field.BigFp;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * A kind of field in the matrix of first calls.
 *
 * @param factory the expression that makes the field
 * @param arithmetic the template of the plain loops' arithmetic
 * @param sizes three sizes for quadratic work, and then one for linear work
 * @param <E> the type of the elements
 */
record Kind<E>(FieldCase<E> subject, String factory, String arithmetic, List<Integer> sizes) {
  static List<Kind<?>> all() {
    List<Integer> words = List.of(30, 256, 2000, 100_000);
    return List.of(
        new Kind<>(FieldCase.prime("998244353", Inputs.NTT), "Fp.of(998244353)", "narrow", words),
        new Kind<>(
            FieldCase.prime("2^61-1", Inputs.MERSENNE), "Fp.of((1L << 61) - 1)", "mersenne", words),
        bigPrime("ed25519", Inputs.ED25519),
        new Kind<>(
            FieldCase.binary(16, 0x100B),
            "BinaryField.of(16, 0x1100B)",
            "logarithms",
            List.of(30, 256, 2000, 20_000)),
        new Kind<>(
            FieldCase.binary(40, 0x39),
            "BinaryField.of(40, 0x100_0000_0039L)",
            "shifts",
            List.of(30, 128, 512, 10_000)),
        new Kind<>(
            FieldCase.bigBinary(128, 0x87),
            "BigBinaryField.of(128, BigInteger.valueOf(0x87).setBit(128))",
            "twowords",
            List.of(5, 41, 200, 4096)),
        new Kind<>(FieldCase.rationals(), "Rational.FIELD", "fractions", List.of(5, 12, 24, 60)));
  }

  static Kind<BigInteger> blobs() {
    return bigPrime("BLS12-381", Blobs.P);
  }

  private static Kind<BigInteger> bigPrime(String name, BigInteger p) {
    return new Kind<>(
        FieldCase.prime(name, p),
        "BigFp.of(new BigInteger(\"" + p + "\"))",
        "bigprime",
        List.of(5, 41, 200, 4096));
  }

  Field<E> field() {
    return subject.field();
  }

  /** Whether the library's methods take an {@code Fp} and arrays. */
  boolean isWordPrime() {
    return field() instanceof Fp.Boxed;
  }

  boolean isBinary() {
    return field().isZero(field().fromInteger(2));
  }

  boolean isOnLongs() {
    return field().zero() instanceof Long;
  }

  boolean isExact() {
    return field().zero() instanceof Rational;
  }

  /** The expression that reads a file as an array of the elements of one side. */
  String reader(boolean ours) {
    return (isOnLongs() ? "words" : !isExact() ? "integers" : ours ? "rationals" : "fractions")
        + "(%s)";
  }

  /** Returns the element that a declaration writes as n. */
  @SuppressWarnings("unchecked") // The field's zero has shown what E is.
  E numbered(long n) {
    Object bits = isOnLongs() ? (Object) n : BigInteger.valueOf(n);
    return isBinary() ? (E) bits : field().fromInteger(n);
  }

  String plainLoops() {
    String modulus = field() instanceof BigFp prime ? prime.modulus().toString() : "";
    return template("Plain")
        .replaceAll("\\bE\\b", isOnLongs() ? "long" : isExact() ? "Fraction" : "BigInteger")
        .replace("ARITHMETIC", template(arithmetic).replace("MODULUS", modulus));
  }

  private static String template(String name) {
    try (InputStream in = Kind.class.getResourceAsStream(name + ".template")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
