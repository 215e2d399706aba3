package dev.interp.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A field that the matrices measure.
 *
 * @param clause the field in a declaration
 * @param sampler draws an element
 * @param <E> the type of the elements
 */
public record FieldCase<E>(
    String name, String clause, Field<E> field, Function<Random, E> sampler) {
  public static FieldCase<Long> prime(String name, long p) {
    return new FieldCase<>(
        name,
        "mod " + Long.toUnsignedString(p),
        Fp.of(p).boxed(),
        random -> Long.remainderUnsigned(random.nextLong(), p));
  }

  public static FieldCase<BigInteger> prime(String name, BigInteger p) {
    return new FieldCase<>(
        name, "mod " + p, BigFp.of(p), random -> new BigInteger(p.bitLength() - 1, random));
  }

  /** The field's polynomial is x^bits plus the low terms. */
  public static FieldCase<Long> binary(int bits, long low) {
    return new FieldCase<>(
        "GF(2^" + bits + ")",
        clause(bits, low),
        BinaryField.of(bits, (1L << bits) | low),
        random -> random.nextLong() >>> -bits);
  }

  public static FieldCase<BigInteger> bigBinary(int bits, long low) {
    return new FieldCase<>(
        "GF(2^" + bits + ")",
        clause(bits, low),
        BigBinaryField.of(bits, BigInteger.valueOf(low).setBit(bits)),
        random -> new BigInteger(bits, random));
  }

  /** The elements are integers of four digits. */
  public static FieldCase<Rational> rationals() {
    return new FieldCase<>(
        "Q", "over Q", Rational.FIELD, random -> Rational.of(1000 + random.nextInt(1000)));
  }

  private static String clause(int bits, long low) {
    return "over GF(2^" + bits + ", " + BigInteger.valueOf(low).setBit(bits) + ")";
  }

  public List<E> elements(int count, Random random) {
    return Stream.generate(() -> sampler.apply(random)).limit(count).toList();
  }

  public List<E> distinct(int count, Random random) {
    return Stream.generate(() -> sampler.apply(random)).distinct().limit(count).toList();
  }

  /** Returns the elements as a list in a declaration. */
  public String text(List<E> elements) {
    return elements.stream().map(field::format).collect(joining(", ", "<", ">"));
  }
}
