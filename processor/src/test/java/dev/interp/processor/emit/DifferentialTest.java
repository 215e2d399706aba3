package dev.interp.processor.emit;

import dev.interp.field.BigBinaryField;
import dev.interp.field.Rational;
import dev.interp.processor.plan.scheme.TablePlan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random declarations over every kind of field, compiled, with every member held to the oracle.
 * {@code -Dinterp.seed=N} draws others.
 */
class DifferentialTest {
  static final Textbook.Prime NTT = Textbook.modulo("998244353");
  static final Textbook.Prime BABY_BEAR = Textbook.modulo("2013265921");
  static final Textbook.Prime WIDE = Textbook.modulo("4179340454199820289");
  static final Textbook.Prime GOLDILOCKS = Textbook.modulo("18446744069414584321");
  static final Textbook.Binary GCM = new Textbook.Binary(128, 0x87);
  static final Textbook.Prime BLS =
      new Textbook.Prime(
          new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16));

  private static Random random(Textbook field) {
    return new Random(Long.getLong("interp.seed", 1) * 31 + field.clause().hashCode());
  }

  private static Stream<Textbook> around(int... bits) {
    return IntStream.of(bits).boxed().flatMap(b -> Stream.of(Textbook.below(b), Textbook.above(b)));
  }

  static Stream<Textbook> wordFields() {
    return Stream.of(
            Stream.of("2", "3", "5", "257", "1000000007").map(Textbook::modulo),
            Stream.of(NTT, BABY_BEAR, GOLDILOCKS, Textbook.below(61), Textbook.below(64)),
            around(30, 31, 32, 33, 46, 60, 62, 63),
            Stream.of(
                new Textbook.Binary(1, 0b11),
                new Textbook.Binary(3, 0xB),
                new Textbook.Binary(6, 0x43),
                new Textbook.Binary(7, 0xFD),
                new Textbook.Binary(8, 0x11B),
                new Textbook.Binary(13, 0x201B),
                new Textbook.Binary(16, 0x1100B),
                new Textbook.Binary(17, 0x9),
                new Textbook.Binary(32, 0x8D),
                new Textbook.Binary(33, 0x401),
                new Textbook.Binary(62, 0x20000001),
                densest(62),
                new Textbook.Fractions()))
        .flatMap(fields -> fields);
  }

  /** Both sides of each step in the number of limbs, up to where the loops take over. */
  static Stream<Textbook> largeFields() {
    return Stream.concat(
        around(IntStream.rangeClosed(2, 11).map(limbs -> 56 * limbs - 8).toArray()),
        Stream.of(
            Textbook.above(64),
            BLS,
            Textbook.below(521),
            mersenne(2203),
            mersenne(3217),
            new Textbook.Binary(63, 0x3),
            new Textbook.Binary(64, 0x1B),
            GCM,
            densest(128),
            new Textbook.Binary(233, BigInteger.ONE.setBit(74).setBit(233)),
            new Textbook.Binary(1024, 0x80043)));
  }

  /** Returns the binary field whose polynomial is largest, and so has nearly every term. */
  private static Textbook densest(int bits) {
    BigInteger polynomial = BigInteger.TWO.shiftLeft(bits).subtract(BigInteger.ONE);
    while (!BigBinaryField.isIrreducible(polynomial)) {
      polynomial = polynomial.subtract(BigInteger.TWO);
    }
    return new Textbook.Binary(bits, polynomial);
  }

  private static Textbook mersenne(int bits) {
    return new Textbook.Prime(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  }

  static Stream<Arguments> fieldsWithRoots() {
    return Stream.concat(
        Stream.of(Textbook.modulo("769"), BABY_BEAR, WIDE, GOLDILOCKS, BLS)
            .map(field -> Arguments.of(field, false)),
        Stream.of(Arguments.of(NTT, true)));
  }

  @ParameterizedTest
  @MethodSource("wordFields")
  void everyMemberAgreesWithTheOracle(Textbook field) {
    Random random = random(field);
    Sample.verifyAll(samples(field, random), random);
  }

  static Stream<Textbook> standaloneFields() {
    return Stream.of(
        Textbook.modulo("2"),
        NTT,
        Textbook.below(61),
        Textbook.below(63),
        GOLDILOCKS,
        new Textbook.Binary(8, 0x11D),
        new Textbook.Binary(16, 0x1100B),
        new Textbook.Binary(62, 0x20000001),
        Textbook.below(64),
        Textbook.above(64),
        BLS);
  }

  @ParameterizedTest
  @MethodSource("standaloneFields")
  void standaloneClassesAgreeWithTheOracle(Textbook field) {
    Random random = random(field);
    List<Sample> samples = samples(field, random);
    samples.addAll(closedForms(field, random));
    if (field.equals(BLS)) {
      // The widest gaps that are still multiplied in a long.
      List<Rational> ends =
          IntStream.range(0, 30)
              .mapToObj(i -> Rational.of(i % 2 == 0 ? i : Integer.MAX_VALUE + 1L - i))
              .toList();
      samples.add(new Sample.Basis(field, ends, List.of(), 20));
    }
    Sample.verifyAll(samples, true, random);
  }

  static Stream<Textbook> fieldsForClosedForms() {
    return Stream.of(
        Textbook.modulo("41"),
        Textbook.below(31),
        WIDE,
        Textbook.above(62),
        Textbook.above(63),
        Textbook.below(64),
        BLS,
        new Textbook.Binary(8, 0x11D),
        new Textbook.Binary(64, 0x1B),
        new Textbook.Fractions());
  }

  @ParameterizedTest
  @MethodSource("fieldsForClosedForms")
  void tablesThatAreComputedAgreeWithTheOracle(Textbook field) {
    Random random = random(field);
    Sample.verifyAll(closedForms(field, random), random);
  }

  /** Returns ranges and geometric nodes of both parities, too many to be stored. */
  private static List<Sample> closedForms(Textbook field, Random random) {
    List<Sample> samples = new ArrayList<>();
    for (int extra = 1; extra <= 2 && field.room() > 2; extra++) {
      int size = TablePlan.ALWAYS_STORED + extra;
      Rational first = Sample.polynomial(field, 0, random).get(0);
      Rational step =
          field instanceof Textbook.Binary
              ? Rational.ZERO
              : Sample.polynomial(field, 0, random).get(0);
      List<Rational> range =
          step.signum() == 0
              ? IntStream.range(7, 7 + size).mapToObj(Rational::of).toList()
              : Stream.iterate(first, x -> field.add(x, step)).limit(size).toList();
      List<Rational> powers =
          Stream.iterate(first, x -> field.multiply(x, Rational.of(6))).limit(size).toList();
      samples.add(new Sample.Basis(field, range, powers, 4));
      samples.add(new Sample.Basis(field, powers, range, 4));
      if (step.signum() != 0 && extra == 1) {
        List<Rational> counted = IntStream.rangeClosed(1, size).mapToObj(Rational::of).toList();
        samples.add(new Sample.Basis(field, counted, List.of(), 4));
      }
    }
    return samples;
  }

  private static List<Sample> samples(Textbook field, Random random) {
    List<Sample> samples = new ArrayList<>();
    for (int size :
        new int[] {1 + random.nextInt(8), 9 + random.nextInt(24), 34 + random.nextInt(40)}) {
      List<Rational> nodes = field.distinct(size, random);
      samples.add(
          new Sample.Points(field, nodes, Sample.polynomial(field, nodes.size() - 1, random)));
    }
    List<Rational> few = field.distinct(4, random);
    samples.add(
        new Sample.Points(field, few, Sample.polynomial(field, random.nextInt(3) - 1, random)));
    samples.add(basis(field, field.distinct(1 + random.nextInt(8), random), random));
    samples.add(basis(field, field.distinct(9 + random.nextInt(30), random), random));
    if (!(field instanceof Textbook.Binary)) {
      samples.add(basis(field, progression(field, 9 + random.nextInt(16), random), random));
    }
    return samples;
  }

  @ParameterizedTest
  @MethodSource("largeFields")
  void everyMemberAgreesInLargeFields(Textbook field) {
    Random random = random(field);
    List<Rational> nodes = field.distinct(1 + random.nextInt(6), random);
    Sample.verifyAll(
        List.of(
            new Sample.Points(field, nodes, Sample.polynomial(field, nodes.size() - 1, random)),
            basis(field, field.distinct(1 + random.nextInt(8), random), random)),
        random);
  }

  @ParameterizedTest
  @MethodSource("fieldsWithRoots")
  void structuredNodesAgreeWithTheOracle(Textbook.Prime field, boolean standalone) {
    Random random = random(field);
    int many = field.p().bitLength() > Long.SIZE ? 64 : 256;
    int third = field.p().mod(BigInteger.valueOf(3)).equals(BigInteger.ONE) ? 12 : 16;
    Sample.verifyAll(
        List.of(
            new Sample.Basis(field, coset(field, 4, false, random), coset(field, 4, true, random)),
            new Sample.Basis(field, coset(field, third, false, random), List.of()),
            new Sample.Basis(field, coset(field, 4 * third, false, random), List.of(), 20),
            new Sample.Basis(
                field, coset(field, many, true, random), coset(field, many, false, random)),
            new Sample.Basis(
                field, coset(field, many, false, random), coset(field, many / 2, true, random)),
            new Sample.Basis(
                field, coset(field, 32, true, random), coset(field, 256, true, random)),
            new Sample.Basis(
                field, coset(field, third, false, random), coset(field, 8, false, random))),
        standalone,
        random);
  }

  private static Sample basis(Textbook field, List<Rational> nodes, Random random) {
    List<Rational> targets = field.distinct(random.nextBoolean() ? nodes.size() : 3, random);
    return new Sample.Basis(field, nodes, targets, random.nextInt(nodes.size()));
  }

  static List<Rational> progression(Textbook field, int size, Random random) {
    Rational step = Sample.polynomial(field, 0, random).get(0);
    return Stream.iterate(field.element(random), x -> field.add(x, step))
        .limit(Math.min(size, field.room()))
        .toList();
  }

  static List<Rational> coset(Textbook.Prime field, int size, boolean reversed, Random random) {
    Rational root = field.root(size);
    List<Rational> nodes =
        Stream.iterate(Sample.polynomial(field, 0, random).get(0), x -> field.multiply(x, root))
            .limit(size)
            .toList();
    int shift = Integer.numberOfLeadingZeros(size - 1);
    return IntStream.range(0, size)
        .mapToObj(i -> nodes.get(reversed ? Integer.reverse(i) >>> shift : i))
        .toList();
  }
}
