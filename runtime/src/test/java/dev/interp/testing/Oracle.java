package dev.interp.testing;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A field computed the slow and obvious way on BigInteger, with the textbook formulas on top. It
 * also stands for a field of a user's own, since it implements only what {@link Field} demands.
 */
public record Oracle<E>(
    E zero,
    E one,
    BinaryOperator<E> sum,
    UnaryOperator<E> negation,
    BinaryOperator<E> product,
    UnaryOperator<E> reciprocal)
    implements Field<E> {

  public static Oracle<Long> modulo(long p) {
    return modulo(Primes.unsigned(p), a -> Primes.lift(p, a), BigInteger::longValue);
  }

  public static Oracle<BigInteger> modulo(BigInteger p) {
    return modulo(p, a -> a, a -> a);
  }

  private static <E> Oracle<E> modulo(
      BigInteger p, Function<E, BigInteger> in, Function<BigInteger, E> out) {
    return new Oracle<>(
        out.apply(BigInteger.ZERO),
        out.apply(BigInteger.ONE),
        (a, b) -> out.apply(in.apply(a).add(in.apply(b)).mod(p)),
        a -> out.apply(in.apply(a).negate().mod(p)),
        (a, b) -> out.apply(in.apply(a).multiply(in.apply(b)).mod(p)),
        a -> out.apply(in.apply(a).modInverse(p)));
  }

  public static Oracle<Long> binary(long polynomial) {
    return binary(BigInteger.valueOf(polynomial), BigInteger::valueOf, BigInteger::longValueExact);
  }

  public static Oracle<BigInteger> binary(BigInteger polynomial) {
    return binary(polynomial, a -> a, a -> a);
  }

  private static <E> Oracle<E> binary(
      BigInteger polynomial, Function<E, BigInteger> in, Function<BigInteger, E> out) {
    return new Oracle<>(
        out.apply(BigInteger.ZERO),
        out.apply(BigInteger.ONE),
        (a, b) -> out.apply(in.apply(a).xor(in.apply(b))),
        a -> a,
        (a, b) -> out.apply(carryless(in.apply(a), in.apply(b), polynomial)),
        a -> out.apply(carrylessInverse(in.apply(a), polynomial)));
  }

  /** Multiplies two polynomials over GF(2) in full, and then takes the remainder. */
  private static BigInteger carryless(BigInteger a, BigInteger b, BigInteger divisor) {
    BigInteger product = BigInteger.ZERO;
    for (int i = 0; i < b.bitLength(); i++) {
      if (b.testBit(i)) {
        product = product.xor(a.shiftLeft(i));
      }
    }
    while (product.bitLength() >= divisor.bitLength()) {
      product = product.xor(divisor.shiftLeft(product.bitLength() - divisor.bitLength()));
    }
    return product;
  }

  /** The binary algorithm, in which each row {u, g} keeps u = g a. */
  private static BigInteger carrylessInverse(BigInteger a, BigInteger polynomial) {
    BigInteger[] row = {a, BigInteger.ONE};
    BigInteger[] odd = {polynomial, BigInteger.ZERO};
    while (row[0].bitLength() > 1) {
      if (row[0].testBit(0)) {
        BigInteger[] sum = {row[0].xor(odd[0]), row[1].xor(odd[1])};
        odd = row[0].compareTo(odd[0]) < 0 ? row : odd;
        row = sum;
      }
      BigInteger even = row[1].testBit(0) ? row[1].xor(polynomial) : row[1];
      row = new BigInteger[] {row[0].shiftRight(1), even.shiftRight(1)};
    }
    return row[1];
  }

  public static Oracle<Rational> rationals() {
    return new Oracle<>(
        Rational.ZERO,
        Rational.ONE,
        (a, b) ->
            Rational.of(
                a.numerator()
                    .multiply(b.denominator())
                    .add(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator())),
        a -> Rational.of(a.numerator().negate(), a.denominator()),
        (a, b) ->
            Rational.of(
                a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator())),
        a -> Rational.of(a.denominator(), a.numerator()));
  }

  @Override
  public E add(E a, E b) {
    return sum.apply(a, b);
  }

  @Override
  public E negate(E a) {
    return negation.apply(a);
  }

  @Override
  public E multiply(E a, E b) {
    return product.apply(a, b);
  }

  @Override
  public E inverse(E a) {
    if (a.equals(zero)) {
      throw new ArithmeticException("zero has no inverse");
    }
    return reciprocal.apply(a);
  }

  public E horner(List<E> coefficients, E x) {
    E value = zero;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      value = add(multiply(value, x), coefficients.get(i));
    }
    return value;
  }

  public List<E> values(List<E> coefficients, List<E> xs) {
    return xs.stream().map(x -> horner(coefficients, x)).toList();
  }

  /** Returns the product of two polynomials, with no leading zero. */
  public List<E> convolve(List<E> a, List<E> b) {
    List<E> result = new ArrayList<>(Collections.nCopies(a.size() + b.size(), zero));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        result.set(i + j, add(result.get(i + j), multiply(a.get(i), b.get(j))));
      }
    }
    return trim(result);
  }

  public List<E> trim(List<E> coefficients) {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).equals(zero)) {
      length--;
    }
    return coefficients.subList(0, length);
  }

  /** Returns the product of x - node over the nodes other than x. */
  public E gaps(List<E> nodes, E x) {
    return nodes.stream()
        .filter(node -> !node.equals(x))
        .map(node -> add(x, negate(node)))
        .reduce(one, product);
  }

  public List<E> weights(List<E> nodes) {
    return nodes.stream().map(node -> inverse(gaps(nodes, node))).toList();
  }

  public List<E> progression(E start, E step, int count) {
    List<E> nodes = new ArrayList<>();
    for (E x = add(start, zero); nodes.size() < count; x = add(x, step)) {
      nodes.add(x);
    }
    return nodes;
  }
}
