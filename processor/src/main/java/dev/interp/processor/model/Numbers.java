package dev.interp.processor.model;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** The ordinary numbers that field elements stand for. */
public final class Numbers {
  private static final int SMALL_BITS = 64;

  // About one random residue in 300 has a fraction this small, modulo a prime near 2^30.
  private static final int MARGIN_BITS = 12;

  private Numbers() {}

  /** Returns the number that {@code element} is printed as. */
  public static <E> Rational canonical(Domain<E> domain, E element) {
    return element instanceof Rational exact
        ? exact
        : Rational.of(new BigInteger(domain.field().format(element)));
  }

  /** Returns the number nearest zero that maps to {@code element}: -1 and not p - 1. */
  public static <E> Rational nearestZero(Domain<E> domain, E element) {
    Rational value = canonical(domain, element);
    return prime(domain)
        .filter(p -> value.numerator().shiftLeft(1).compareTo(p) > 0)
        .map(p -> value.subtract(Rational.of(p)))
        .orElse(value);
  }

  /**
   * Returns the fraction n/d that equals {@code element} in a prime field, if |n| d is so far below
   * the modulus that it is hardly chance, and if it is not just the element as printed.
   */
  public static <E> Optional<Rational> smallFraction(Domain<E> domain, E element) {
    return prime(domain).flatMap(p -> reconstruct(canonical(domain, element).numerator(), p));
  }

  /** Euclid's algorithm keeps r = t * residue (mod p), and meets each r/t with 2 r |t| < p. */
  private static Optional<Rational> reconstruct(BigInteger residue, BigInteger p) {
    BigInteger least = residue.min(p.shiftRight(MARGIN_BITS));
    Optional<Rational> best = Optional.empty();
    BigInteger previousR = p;
    BigInteger previousT = BigInteger.ZERO;
    BigInteger r = residue;
    BigInteger t = BigInteger.ONE;
    while (r.signum() > 0 && t.bitLength() <= SMALL_BITS) {
      BigInteger height = r.multiply(t.abs());
      if (r.bitLength() <= SMALL_BITS && height.compareTo(least) < 0) {
        least = height;
        best = Optional.of(Rational.of(r, t));
      }
      BigInteger[] division = previousR.divideAndRemainder(r);
      BigInteger nextT = previousT.subtract(division[0].multiply(t));
      previousR = r;
      previousT = t;
      r = division[1];
      t = nextT;
    }
    return best;
  }

  private static Optional<BigInteger> prime(Domain<?> domain) {
    return domain.isBinary() ? Optional.empty() : domain.size();
  }
}
