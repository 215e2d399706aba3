package dev.interp.processor.emit;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The oracle: a field computed the obvious way on BigInteger, with the textbook formulas on top. It
 * uses {@link Rational} only to hold a numerator and a denominator.
 */
sealed interface Textbook {
  /** Returns the field as the language writes it. */
  String clause();

  Rational add(Rational a, Rational b);

  Rational subtract(Rational a, Rational b);

  Rational multiply(Rational a, Rational b);

  Rational inverse(Rational a);

  /** Returns a canonical element, often one at an edge. */
  Rational element(Random random);

  /** Returns how many distinct nodes the tests may ask for. */
  int room();

  /** Returns something that a caller may pass for an element, and that need not be canonical. */
  default Rational argument(Random random) {
    return element(random);
  }

  default Rational canonical(Rational a) {
    return add(a, Rational.ZERO);
  }

  default List<Rational> elements(int count, Random random) {
    return Stream.generate(() -> element(random)).limit(count).toList();
  }

  default List<Rational> arguments(int count, Random random) {
    return Stream.generate(() -> argument(random)).limit(count).toList();
  }

  default List<Rational> distinct(int count, Random random) {
    Set<Rational> nodes = new LinkedHashSet<>();
    while (nodes.size() < Math.min(count, room())) {
      nodes.add(element(random));
    }
    return List.copyOf(nodes);
  }

  default Rational horner(List<Rational> coefficients, Rational x) {
    Rational value = Rational.ZERO;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      value = add(multiply(value, x), coefficients.get(i));
    }
    return value;
  }

  default List<Rational> at(List<Rational> coefficients, List<Rational> xs) {
    return xs.stream().map(x -> horner(coefficients, x)).toList();
  }

  /** Returns the product of x - node over all nodes but one. */
  default Rational gaps(List<Rational> nodes, int without, Rational x) {
    Rational product = Rational.ONE;
    for (int j = 0; j < nodes.size(); j++) {
      product = j == without ? product : multiply(product, subtract(x, nodes.get(j)));
    }
    return product;
  }

  default List<Rational> weights(List<Rational> nodes) {
    List<Rational> weights = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      weights.add(inverse(gaps(nodes, i, nodes.get(i))));
    }
    return weights;
  }

  default List<Rational> lagrange(List<Rational> nodes, List<Rational> weights, Rational x) {
    List<Rational> basis = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      basis.add(multiply(weights.get(i), gaps(nodes, i, x)));
    }
    return basis;
  }

  default Rational dot(List<Rational> a, List<Rational> b) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < a.size(); i++) {
      sum = add(sum, multiply(a.get(i), b.get(i)));
    }
    return sum;
  }

  static Prime below(int bits) {
    BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    while (!n.isProbablePrime(20)) {
      n = n.subtract(BigInteger.TWO);
    }
    return new Prime(n);
  }

  static Prime above(int bits) {
    return new Prime(BigInteger.ONE.shiftLeft(bits).nextProbablePrime());
  }

  static Prime modulo(String decimal) {
    return new Prime(new BigInteger(decimal));
  }

  record Prime(BigInteger p) implements Textbook {
    @Override
    public String clause() {
      return "mod " + p;
    }

    @Override
    public Rational add(Rational a, Rational b) {
      return Rational.of(a.numerator().add(b.numerator()).mod(p));
    }

    @Override
    public Rational subtract(Rational a, Rational b) {
      return Rational.of(a.numerator().subtract(b.numerator()).mod(p));
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
      return Rational.of(a.numerator().multiply(b.numerator()).mod(p));
    }

    @Override
    public Rational inverse(Rational a) {
      return Rational.of(a.numerator().modInverse(p));
    }

    @Override
    public Rational element(Random random) {
      BigInteger near = BigInteger.valueOf(random.nextInt(5) - 2);
      BigInteger value =
          switch (random.nextInt(8)) {
            case 0 -> near;
            case 1 -> p.shiftRight(1).add(near);
            case 2 -> BigInteger.ONE.shiftLeft(random.nextInt(p.bitLength())).add(near);
            default -> new BigInteger(p.bitLength() + 8, random);
          };
      return Rational.of(value.mod(p));
    }

    @Override
    public Rational argument(Random random) {
      BigInteger near = BigInteger.valueOf(random.nextInt(3) - 1);
      BigInteger value =
          switch (random.nextInt(6)) {
            case 0 -> p.multiply(BigInteger.valueOf(random.nextInt(5) - 2)).add(near);
            case 1 -> BigInteger.ONE.shiftLeft(63).add(near);
            case 2 -> new BigInteger(p.bitLength() + 70, random).negate();
            default -> element(random).numerator();
          };
      if (p.bitLength() > Long.SIZE) {
        return Rational.of(value);
      }
      long word = value.longValue();
      return p.bitLength() == Long.SIZE ? Generated.rational(word) : Rational.of(word);
    }

    @Override
    public int room() {
      return p.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }

    /** Returns an element of order exactly n, a power of two or three times one. */
    Rational root(int n) {
      BigInteger exponent = p.subtract(BigInteger.ONE).divide(BigInteger.valueOf(n));
      for (BigInteger g = BigInteger.TWO; ; g = g.add(BigInteger.ONE)) {
        BigInteger w = g.modPow(exponent, p);
        if (Stream.of(2, 3)
            .filter(q -> n % q == 0)
            .noneMatch(q -> w.modPow(BigInteger.valueOf(n / q), p).equals(BigInteger.ONE))) {
          return Rational.of(w);
        }
      }
    }

    @Override
    public String toString() {
      return p.bitLength() <= Long.SIZE ? clause() : "a prime of " + p.bitLength() + " bits";
    }
  }

  record Binary(int bits, BigInteger polynomial) implements Textbook {
    Binary(int bits, long lowerTerms) {
      this(bits, BigInteger.valueOf(lowerTerms).setBit(bits));
    }

    @Override
    public String clause() {
      return "over GF(2^" + bits + ", " + polynomial + ")";
    }

    @Override
    public Rational add(Rational a, Rational b) {
      return Rational.of(a.numerator().xor(b.numerator()));
    }

    @Override
    public Rational subtract(Rational a, Rational b) {
      return add(a, b);
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
      BigInteger product = BigInteger.ZERO;
      for (int i = 0; i < bits; i++) {
        product = b.numerator().testBit(i) ? product.xor(a.numerator().shiftLeft(i)) : product;
      }
      while (product.bitLength() > bits) {
        product = product.xor(polynomial.shiftLeft(product.bitLength() - 1 - bits));
      }
      return Rational.of(product);
    }

    @Override
    public Rational inverse(Rational a) {
      // Euclid's algorithm, in which u is a s and v is a t throughout.
      BigInteger u = a.numerator();
      BigInteger v = polynomial;
      BigInteger s = BigInteger.ONE;
      BigInteger t = BigInteger.ZERO;
      while (u.bitLength() > 1 && v.bitLength() > 1) {
        int shift = u.bitLength() - v.bitLength();
        if (shift >= 0) {
          u = u.xor(v.shiftLeft(shift));
          s = s.xor(t.shiftLeft(shift));
        } else {
          v = v.xor(u.shiftLeft(-shift));
          t = t.xor(s.shiftLeft(-shift));
        }
      }
      return multiply(Rational.of(u.bitLength() == 1 ? s : t), Rational.ONE);
    }

    @Override
    public Rational element(Random random) {
      return Rational.of(
          random.nextInt(8) == 0
              ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
              : new BigInteger(bits, random));
    }

    @Override
    public int room() {
      return 1 << Math.min(bits, 30);
    }
  }

  record Fractions() implements Textbook {
    @Override
    public String clause() {
      return "over Q";
    }

    @Override
    public Rational add(Rational a, Rational b) {
      return Rational.of(
          a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator())),
          a.denominator().multiply(b.denominator()));
    }

    @Override
    public Rational subtract(Rational a, Rational b) {
      return add(a, Rational.of(b.numerator().negate(), b.denominator()));
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
      return Rational.of(
          a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator()));
    }

    @Override
    public Rational inverse(Rational a) {
      return Rational.of(a.denominator(), a.numerator());
    }

    @Override
    public Rational element(Random random) {
      return Rational.of(random.nextInt(201) - 100, 1 + random.nextInt(6));
    }

    @Override
    public int room() {
      return 24;
    }
  }
}
