package dev.interp.benchmarks.matrix;

import dev.interp.benchmarks.Kernels;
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
 * One field of the matrix.
 *
 * @param clause the field in a declaration
 * @param generator a generator of the units, or 0 where there are no cosets
 */
record Arena<E, A>(
    String clause,
    int generator,
    List<Integer> sizes,
    PlainLoops<E, A> loops,
    Function<Random, E> sampler) {
  private static final List<Integer> SIZES = List.of(4, 32, 512, 8192);
  private static final long WIDE = (1L << 40) | 0x39;
  private static final BigInteger BLS =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);

  static final List<String> NAMES =
      List.of("BabyBear", "Goldilocks", "BLS12-381", "GF(2^16)", "GF(2^40)", "Q");

  static Arena<?, ?> named(String name) {
    return switch (name) {
      case "BabyBear" -> word("mod babybear", 31, PlainWords.BabyBear.P, new PlainWords.BabyBear());
      case "Goldilocks" ->
          word("mod goldilocks", 7, PlainWords.Goldilocks.P, new PlainWords.Goldilocks());
      case "BLS12-381" ->
          new Arena<>(
              "mod bls12_381_fr",
              7,
              SIZES,
              new ObjectLoops.Modular(BigFp.of(BLS), BLS),
              random -> new BigInteger(254, random));
      case "GF(2^16)" ->
          binary(16, PlainWords.Logarithmic.POLYNOMIAL, new PlainWords.Logarithmic());
      case "GF(2^40)" -> binary(40, WIDE, new PlainWords.Shifting(40, WIDE));
      case "Q" ->
          new Arena<>(
              "over Q",
              0,
              List.of(4, 32, 150),
              new ObjectLoops.Exact(),
              random -> Rational.of(1000 + random.nextInt(1000)));
      default ->
          throw new IllegalArgumentException("expected one of " + NAMES + ", but got " + name);
    };
  }

  private static Arena<Long, long[]> word(String clause, int generator, long p, PlainWords words) {
    return new Arena<>(
        clause,
        generator,
        SIZES,
        new WordLoops(Fp.of(p).boxed(), words),
        random -> Long.remainderUnsigned(random.nextLong(), p));
  }

  private static Arena<Long, long[]> binary(int bits, long polynomial, PlainWords words) {
    return new Arena<>(
        "over GF(2^" + bits + ", " + polynomial + ")",
        0,
        SIZES,
        new WordLoops(BinaryField.of(bits, polynomial), words),
        random -> random.nextLong() >>> -bits);
  }

  List<Spacing> spacings() {
    return generator == 0 ? List.of(Spacing.RANGE, Spacing.SCATTERED) : List.of(Spacing.values());
  }

  List<E> elements(int count, Random random) {
    return Stream.generate(() -> sampler.apply(random)).limit(count).toList();
  }

  /** Compiles the basis, and returns its members. */
  @SuppressWarnings("unchecked") // The expression names E and A.
  BasisCalls<E, A> generated(Spacing spacing, int n) {
    Class<?> array = loops.array(0).getClass();
    String calls =
        """
        new dev.interp.benchmarks.matrix.BasisCalls<$E, $A>() {
          public $A nodes() { return F.nodes(); }
          public $A targets() { return F.targets(); }
          public $E interpolate($A v, $E x) { return F.interpolate(v, x); }
          public void interpolateAll($A[] c, $E x, $A o) { F.interpolateAll(c, x, o); }
          public $A lagrange($E x) { return F.lagrange(x); }
          public $A lagrange($A p, $E x) { return F.lagrange(p, x); }
          public $A coefficients($A v) { return F.coefficients(v); }
          public $E quotient($A v, $E z, $A o) { return F.quotient(v, z, o); }
          public void extend($A v, $A o) { F.extend(v, o); }
          public $E recover($A p, $A v, $E x) { return F.recover(p, v, x); }
          public void recoverAll($A p, $A v, $A xs, $A o) { F.recoverAll(p, v, xs, o); }
          public dev.interp.method.Recovery<$A> recovery($A p, $A xs) { return F.recovery(p, xs); }
          public int[] correct($A p, $A v, $A o) { return F.correct(p, v, o); }
        }
        """
            .replace("$E", loops.field().zero().getClass().getName())
            .replace("$A", array.getCanonicalName());
    String name = "matrix-" + clause.replaceAll("\\W", "") + "-" + spacing + "-" + n;
    return (BasisCalls<E, A>)
        Kernels.value(name, () -> "basis f " + clause + " " + points(spacing, n), calls);
  }

  private String points(Spacing spacing, int n) {
    return switch (spacing) {
      case RANGE -> "on 1.." + n + " at " + (n + 1) + ".." + 2 * n;
      case COSET -> {
        String roots = "roots(" + n + ", " + generator + ")";
        yield "on " + roots + " at " + rootOfUnity(2 * n) + " * " + roots;
      }
      case SCATTERED -> {
        Random random = new Random(n);
        List<String> all =
            Stream.generate(() -> sampler.apply(random))
                .distinct()
                .limit(2L * n)
                .map(loops.field()::format)
                .toList();
        yield "on <"
            + String.join(", ", all.subList(0, n))
            + "> at <"
            + String.join(", ", all.subList(n, 2 * n))
            + ">";
      }
    };
  }

  private BigInteger rootOfUnity(int order) {
    Field<E> field = loops.field();
    BigInteger p = new BigInteger(field.format(field.negate(field.one()))).add(BigInteger.ONE);
    return BigInteger.valueOf(generator).modPow(p.divide(BigInteger.valueOf(order)), p);
  }
}
