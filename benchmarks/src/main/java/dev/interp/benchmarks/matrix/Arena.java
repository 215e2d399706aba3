package dev.interp.benchmarks.matrix;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.FieldCase;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.peers.PlainWords;
import dev.interp.field.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * One field of the matrices, with its plain loops.
 *
 * @param generator a generator of the units, or 0 where no cosets are measured
 * @param largest the most nodes that a declaration may have beside as many other targets
 */
record Arena<E, A>(FieldCase<E> subject, PlainLoops<E, A> loops, int generator, int largest) {
  private static final int WORD_LIMIT = 1_100_000;

  static Arena<?, ?> named(String name) {
    return switch (name) {
      case "BabyBear" ->
          words(FieldCase.prime(name, Inputs.BABY_BEAR), new PlainWords.BabyBear(), 31, WORD_LIMIT);
      case "Goldilocks" ->
          words(
              FieldCase.prime(name, Inputs.GOLDILOCKS), new PlainWords.Goldilocks(), 7, WORD_LIMIT);
      case "BLS12-381" -> integers(name, Blobs.P, 7, 65_536);
      case "4,096 bits" ->
          integers(name, BigInteger.TWO.pow(4096).subtract(BigInteger.valueOf(2549)), 0, 9216);
      case "GF(2^16)" ->
          words(FieldCase.binary(16, 0x100B), new PlainWords.Logarithmic(), 0, 32_767);
      case "GF(2^32)" -> shifting(32, 0x8D, 16_384);
      case "GF(2^40)" -> shifting(40, 0x39, 13_107);
      case "GF(2^128)" -> objects(FieldCase.bigBinary(128, 0x87), 4096);
      case "GF(2^1024)" -> objects(FieldCase.bigBinary(1024, 0x80043), 512);
      case "Q" -> new Arena<>(FieldCase.rationals(), new ObjectLoops.Exact(), 0, 600);
      default -> throw new IllegalArgumentException("there is no field " + name);
    };
  }

  private static Arena<Long, long[]> words(
      FieldCase<Long> subject, PlainWords words, int generator, int largest) {
    return new Arena<>(subject, new WordLoops(subject.field(), words), generator, largest);
  }

  private static Arena<Long, long[]> shifting(int bits, long low, int largest) {
    return words(
        FieldCase.binary(bits, low), new PlainWords.Shifting(bits, (1L << bits) | low), 0, largest);
  }

  private static Arena<BigInteger, BigInteger[]> integers(
      String name, BigInteger p, int generator, int largest) {
    FieldCase<BigInteger> subject = FieldCase.prime(name, p);
    return new Arena<>(subject, new ObjectLoops.Modular(subject.field(), p), generator, largest);
  }

  private static Arena<BigInteger, BigInteger[]> objects(
      FieldCase<BigInteger> subject, int largest) {
    return new Arena<>(subject, new ObjectLoops<>(subject.field(), BigInteger[]::new), 0, largest);
  }

  /** The sizes at which the members are timed beside plain loops. */
  List<Integer> sizes() {
    return loops instanceof ObjectLoops.Exact ? List.of(4, 32, 128) : List.of(4, 32, 512, 4096);
  }

  List<Spacing> spacings() {
    return generator == 0 ? List.of(Spacing.RANGE, Spacing.SCATTERED) : List.of(Spacing.values());
  }

  /** Compiles the basis, and returns its members. */
  @SuppressWarnings("unchecked") // The expression names E and A.
  BasisCalls<E, A> generated(Spacing spacing, int n) {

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
        """;
    return (BasisCalls<E, A>)
        Kernels.value(
            key(spacing, n),
            () -> "basis f " + subject.clause() + " " + points(spacing, n),
            typed(calls));
  }

  /** Compiles (x + 3)^(n - 1), and returns its {@code evaluate} and its {@code evaluateAll}. */
  @SuppressWarnings("unchecked") // The expression names E and A.
  Map.Entry<UnaryOperator<E>, BiConsumer<A, A>> power(int n) {
    String members =
        "java.util.Map.<java.util.function.UnaryOperator<$E>, java.util.function.BiConsumer<$A, $A>>entry(F::evaluate, F::evaluateAll)";
    String declaration = "poly f(x) " + subject.clause() + " = (x + 3)^" + (n - 1);
    return (Map.Entry<UnaryOperator<E>, BiConsumer<A, A>>)
        Kernels.value(key("power", n), () -> declaration, typed(members));
  }

  private String typed(String source) {
    return source
        .replace("$E", loops.field().zero().getClass().getName())
        .replace("$A", loops.array(0).getClass().getCanonicalName());
  }

  private String key(Object shape, int n) {
    return "matrix-" + subject.name().replaceAll("\\W", "") + "-" + shape + "-" + n;
  }

  private String points(Spacing spacing, int n) {
    return switch (spacing) {
      case RANGE -> "on 1.." + n + " at " + (n + 1) + ".." + 2 * n;
      case COSET -> {
        String roots = "roots(" + n + ", " + generator + ")";
        yield "on " + roots + " at " + rootOfUnity(2 * n) + " * " + roots;
      }
      case SCATTERED -> {
        List<E> all = subject.distinct(2 * n, new Random(n));
        yield "on "
            + subject.text(all.subList(0, n))
            + " at "
            + subject.text(all.subList(n, 2 * n));
      }
    };
  }

  private BigInteger rootOfUnity(int order) {
    Field<E> field = loops.field();
    BigInteger p = new BigInteger(field.format(field.negate(field.one()))).add(BigInteger.ONE);
    return BigInteger.valueOf(generator).modPow(p.divide(BigInteger.valueOf(order)), p);
  }
}
