package dev.interp.processor.model;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;

/**
 * The field of a declaration, as the language sees it.
 *
 * @param <E> the type of its elements
 */
public sealed interface Domain<E> {
  /** Returns the arithmetic. */
  Field<E> field();

  /** Returns "modulo 7", "over Q" or "over GF(2^8, 0x11D)". */
  String describe();

  /**
   * Maps an exact number into the field. Both exceptions give the cause in the user's terms.
   *
   * @throws ArithmeticException if the denominator is a multiple of the modulus
   * @throws IllegalArgumentException if the number names no bit pattern of GF(2^k)
   */
  E element(Rational exact);

  /** Returns the number of elements, or nothing for Q. */
  Optional<BigInteger> size();

  /** Returns the most nodes, targets or coefficients that a declaration may have. */
  int nodeLimit();

  /** Returns whether this is GF(2^k), where a number stands for a bit pattern. */
  default boolean isBinary() {
    return this instanceof BitPatterns;
  }

  private static ArithmeticException notInvertible(Rational exact, BigInteger prime) {
    return new ArithmeticException(
        Characters.clip(exact.toString())
            + " divides by a multiple of the modulus "
            + Characters.clip(prime.toString()));
  }

  private static BigInteger pattern(Rational exact, int bits) {
    if (!exact.isInteger() || exact.signum() < 0 || exact.numerator().bitLength() > bits) {
      throw new IllegalArgumentException(
          Characters.clip(exact.toString())
              + " is not in GF(2^"
              + bits
              + "), whose elements are the integers from 0 to "
              + (bits <= Short.SIZE ? Integer.toString((1 << bits) - 1) : "2^" + bits + " - 1"));
    }
    return exact.numerator();
  }

  private static String hex(BigInteger bits) {
    return "0x" + bits.toString(16).toUpperCase(Locale.ROOT);
  }

  /** The integers modulo a prime below 2^64. */
  record WordPrime(Fp fp) implements Domain<Long> {
    @Override
    public Field<Long> field() {
      return fp.boxed();
    }

    @Override
    public String describe() {
      return "modulo " + Long.toUnsignedString(fp.modulus());
    }

    @Override
    public Long element(Rational exact) {
      long numerator = residue(exact.numerator());
      if (exact.isInteger()) {
        return numerator;
      }
      long denominator = residue(exact.denominator());
      if (denominator == 0) {
        throw notInvertible(exact, prime());
      }
      return fp.divide(numerator, denominator);
    }

    @Override
    public Optional<BigInteger> size() {
      return Optional.of(prime());
    }

    @Override
    public int nodeLimit() {
      return Limits.WORD_PRIME_NODES;
    }

    private long residue(BigInteger integer) {
      if (integer.bitLength() >= Long.SIZE - 1) {
        return integer.mod(prime()).longValue();
      }
      // Fp reads a long as unsigned where p > 2^63, so the sign is applied afterwards.
      long value = integer.longValue();
      return value < 0 ? fp.negate(-value) : fp.reduce(value);
    }

    private BigInteger prime() {
      BigInteger low = BigInteger.valueOf(fp.modulus() & Long.MAX_VALUE);
      return fp.modulus() < 0 ? low.setBit(Long.SIZE - 1) : low;
    }
  }

  /** The integers modulo a prime above 2^64. */
  record LargePrime(@Override BigFp field) implements Domain<BigInteger> {
    @Override
    public String describe() {
      return "modulo " + field.modulus();
    }

    @Override
    public BigInteger element(Rational exact) {
      BigInteger numerator = field.reduce(exact.numerator());
      if (exact.isInteger()) {
        return numerator;
      }
      if (field.isZero(exact.denominator())) {
        throw notInvertible(exact, field.modulus());
      }
      return field.divide(numerator, exact.denominator());
    }

    @Override
    public Optional<BigInteger> size() {
      return Optional.of(field.modulus());
    }

    @Override
    public int nodeLimit() {
      return Limits.largePrimeNodes(field.modulus().bitLength());
    }
  }

  /** GF(2^k), whose elements are named by their bit patterns. */
  sealed interface BitPatterns<E> extends Domain<E> {
    /** Returns the field's polynomial, with its leading bit. */
    BigInteger polynomial();

    /** Returns k. */
    default int bits() {
      return polynomial().bitLength() - 1;
    }

    @Override
    default String describe() {
      return "over GF(2^" + bits() + ", " + spell(polynomial()) + ")";
    }

    @Override
    default Optional<BigInteger> size() {
      return Optional.of(BigInteger.ONE.shiftLeft(bits()));
    }

    @Override
    default int nodeLimit() {
      return Limits.binaryNodes(bits());
    }

    /** Returns a polynomial as 0x11D, or as 2^128 + 0x87 where that spares counting zeros. */
    static String spell(BigInteger polynomial) {
      int degree = polynomial.bitLength() - 1;
      BigInteger rest = polynomial.clearBit(degree);
      return degree - rest.bitLength() > Short.SIZE
          ? "2^" + degree + " + " + hex(rest)
          : hex(polynomial);
    }
  }

  /** GF(2^k) on longs. */
  record Binary(@Override BinaryField field) implements BitPatterns<Long> {
    /** The largest k: above it, the polynomial is no positive long. */
    public static final int MOST_BITS = 62;

    @Override
    public BigInteger polynomial() {
      return BigInteger.valueOf(field.polynomial());
    }

    @Override
    public Long element(Rational exact) {
      return pattern(exact, field.bits()).longValue();
    }
  }

  /** GF(2^k) for k above {@link Binary#MOST_BITS}. */
  record LargeBinary(@Override BigBinaryField field) implements BitPatterns<BigInteger> {
    @Override
    public BigInteger polynomial() {
      return field.polynomial();
    }

    @Override
    public BigInteger element(Rational exact) {
      return pattern(exact, field.bits());
    }
  }

  /** The rational numbers. */
  record Rationals() implements Domain<Rational> {
    @Override
    public Field<Rational> field() {
      return Rational.FIELD;
    }

    @Override
    public String describe() {
      return "over Q";
    }

    @Override
    public Rational element(Rational exact) {
      return exact;
    }

    @Override
    public Optional<BigInteger> size() {
      return Optional.empty();
    }

    @Override
    public int nodeLimit() {
      return Limits.RATIONAL_NODES;
    }
  }
}
