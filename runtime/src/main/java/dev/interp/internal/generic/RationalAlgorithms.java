package dev.interp.internal.generic;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The algorithms over Q, where the cost lies in the length of the numbers and above all in their
 * gcds. Each works on integers as long as it can and cancels once at the end.
 */
final class RationalAlgorithms extends Algorithms<Rational> {
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf((1L << 61) - 1);

  RationalAlgorithms() {
    super(new RationalMultiplier());
  }

  @Override
  public List<Rational> evaluateAll(List<Rational> f, List<Rational> xs) {
    return xs.stream().map(Fractions.of(f)::evaluate).toList();
  }

  /** With x_i = p_i/q_i, each gap x_i - x_j is (p_i q_j - p_j q_i) / (q_i q_j). */
  @Override
  public List<Rational> weights(List<Rational> nodes) {
    BigInteger all = Integers.product(nodes.stream().map(Rational::denominator).toList());
    List<Rational> weights = new ArrayList<>(nodes.size());
    for (Rational node : nodes) {
      BigInteger p = node.numerator();
      BigInteger q = node.denominator();
      List<BigInteger> gaps =
          nodes.stream()
              .map(other -> p.multiply(other.denominator()).subtract(other.numerator().multiply(q)))
              .filter(gap -> gap.signum() != 0)
              .toList();
      weights.add(Rational.of(all.divide(q).multiply(q.pow(gaps.size())), Integers.product(gaps)));
    }
    return weights;
  }

  /** Leaves out the points that the degree makes redundant, whose weights would all cancel. */
  @Override
  public List<Rational> interpolate(List<Rational> xs, List<Rational> ys) {
    int needed = degree(xs, ys) + 1;
    List<Rational> nodes = xs.subList(0, needed);
    return lagrangePolynomial(nodes, Dense.pointwise(field, weights(nodes), ys.subList(0, needed)));
  }

  /**
   * The degree modulo a prime is a lower bound, found without long numbers. It falls short only if
   * the prime divides the leading coefficient, so the search ends, as a rule at its first prime.
   */
  @Override
  public int degree(List<Rational> xs, List<Rational> ys) {
    for (BigInteger prime = FIRST_PRIME; ; prime = prime.nextProbablePrime()) {
      OptionalInt bound = degreeModulo(Fp.of(prime.longValueExact()), xs, ys);
      if (bound.isPresent() && hasDegreeAtMost(bound.getAsInt(), xs, ys)) {
        return bound.getAsInt();
      }
    }
  }

  /** Returns nothing if the prime divides a denominator or makes two nodes equal. */
  private static OptionalInt degreeModulo(Fp prime, List<Rational> xs, List<Rational> ys) {
    Optional<List<Long>> nodes = residues(prime, xs).filter(r -> Set.copyOf(r).size() == r.size());
    Optional<List<Long>> values = residues(prime, ys);
    return nodes.isPresent() && values.isPresent()
        ? OptionalInt.of(Specializations.of(prime.boxed()).degree(nodes.get(), values.get()))
        : OptionalInt.empty();
  }

  private static Optional<List<Long>> residues(Fp prime, List<Rational> values) {
    BigInteger p = BigInteger.valueOf(prime.modulus());
    List<Long> residues = new ArrayList<>(values.size());
    for (Rational value : values) {
      long denominator = value.denominator().mod(p).longValue();
      if (denominator == 0) {
        return Optional.empty();
      }
      residues.add(prime.divide(value.numerator().mod(p).longValue(), denominator));
    }
    return Optional.of(residues);
  }

  /**
   * Holds the other points to the first {@code degree + 1} in batches of that size, because the
   * numbers are as long as the square of the count of points taken together.
   */
  private boolean hasDegreeAtMost(int degree, List<Rational> xs, List<Rational> ys) {
    int fixed = degree + 1;
    int batch = Math.max(1, fixed);
    for (int start = fixed; start < xs.size(); start += batch) {
      List<Rational> nodes = headAndBatch(xs, fixed, start, batch);
      List<Rational> values = headAndBatch(ys, fixed, start, batch);
      if (!leadingCoefficientsVanish(nodes.size() - fixed, nodes, values)) {
        return false;
      }
    }
    return true;
  }

  private static List<Rational> headAndBatch(List<Rational> all, int head, int start, int batch) {
    return Stream.concat(all.stream().limit(head), all.stream().skip(start).limit(batch)).toList();
  }

  /** The top m coefficients vanish exactly when the sum of w_i y_i x_i^k does for all k < m. */
  private boolean leadingCoefficientsVanish(int count, List<Rational> xs, List<Rational> ys) {
    List<BigInteger> nodes = Fractions.of(xs).numerators();
    List<BigInteger> terms =
        new ArrayList<>(Fractions.of(Dense.pointwise(field, weights(xs), ys)).numerators());
    for (int k = 0; k < count; k++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < terms.size(); i++) {
        sum = sum.add(terms.get(i));
        terms.set(i, terms.get(i).multiply(nodes.get(i)));
      }
      if (sum.signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Takes M(x) out of the sum and adds by halves: one common denominator for each partial sum. */
  @Override
  public Rational lagrangeValue(List<Rational> nodes, List<Rational> scales, Rational x) {
    List<Rational> gaps = nodes.stream().map(x::subtract).toList();
    Rational product =
        Balanced.fold(
            gaps.stream().filter(gap -> gap.signum() != 0).toList(),
            Rational.ONE,
            Rational::multiply);
    int node = gaps.indexOf(Rational.ZERO);
    if (node >= 0) {
      return product.multiply(scales.get(node));
    }
    List<Rational> terms = Dense.pointwise(field, scales, field.batchInverse(gaps));
    return product.multiply(Balanced.fold(terms, Rational.ZERO, Rational::add));
  }

  /** Takes in one factor q_i x - p_i at a time, so that all coefficients stay integers. */
  @Override
  public List<Rational> lagrangePolynomial(List<Rational> nodes, List<Rational> scales) {
    List<BigInteger> qs = nodes.stream().map(Rational::denominator).toList();
    Fractions terms =
        Fractions.of(Dense.pointwise(field, scales, qs.stream().map(Rational::of).toList()));
    List<BigInteger> sum = List.of();
    List<BigInteger> prefix = List.of(BigInteger.ONE);
    for (int i = 0; i < nodes.size(); i++) {
      sum = withRoot(sum, nodes.get(i));
      for (int k = 0; k <= i; k++) {
        sum.set(k, sum.get(k).add(terms.numerators().get(i).multiply(prefix.get(k))));
      }
      prefix = withRoot(prefix, nodes.get(i));
    }
    return new Fractions(sum, terms.denominator().multiply(Integers.product(qs))).inLowestTerms();
  }

  private static List<BigInteger> withRoot(List<BigInteger> f, Rational root) {
    List<BigInteger> factor = List.of(root.numerator().negate(), root.denominator());
    return new ArrayList<>(
        IntStream.rangeClosed(0, f.size())
            .mapToObj(k -> Integers.coefficient(f, factor, k))
            .toList());
  }
}
