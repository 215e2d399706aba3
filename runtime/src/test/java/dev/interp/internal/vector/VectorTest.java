package dev.interp.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.BinaryField;
import dev.interp.internal.backend.Algebras;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each field's own loops to the boxed definitions, run on the oracle's arithmetic. */
class VectorTest {
  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void everyOperationAgreesWithTheOracle(Subject<E> subject) {
    Random random = new Random(1);
    for (int size : new int[] {0, 1, 2, 7, 8, 33, 64}) {
      agree(subject, size, () -> subject.element(random), 1);
      agree(
          subject,
          size,
          () -> subject.extremes().get(random.nextInt(subject.extremes().size())),
          1);
    }
    E last = subject.oracle().negate(subject.oracle().one());
    agree(subject, 40, () -> last, 1);
  }

  static Stream<Subject<Long>> onLongs() {
    return Stream.of(
        Subject.word((1L << 31) - 1),
        Subject.word((1L << 61) - 1),
        Subject.word(Primes.GOLDILOCKS),
        Subject.word(-59),
        Subject.binary(8),
        Subject.binary(16),
        Subject.binary(BinaryField.of(62, 1L << 62 | 0x69)));
  }

  @ParameterizedTest
  @MethodSource("onLongs")
  void andStillOnceItIsCompiled(Subject<Long> subject) {
    Random random = new Random(2);
    List<Long> pool = subject.probes(20, random);
    agree(subject, 128, () -> pool.get(random.nextInt(pool.size())), 300);
  }

  @ParameterizedTest
  @MethodSource("dev.interp.testing.Primes#boundary")
  void aDotProductTakesNumbersThatAreNotCanonical(long p) {
    LongSpace space = (LongSpace) Algebras.of(Subject.word(p).field()).space();
    BigInteger prime = Primes.unsigned(p);
    for (long number : new long[] {p - 1, p, (1L << 31) - 1, 1L << 31, -1, Long.MIN_VALUE}) {
      for (int size : new int[] {3, 4, 1001}) {
        long[] numbers = new long[size];
        Arrays.fill(numbers, number);
        BigInteger entry = p < 0 ? Primes.unsigned(number) : BigInteger.valueOf(number);
        assertThat(((LongVector) space.filled(size, p - 1)).dot(numbers))
            .isEqualTo(entry.multiply(BigInteger.valueOf(-size)).mod(prime).longValue());
      }
    }
  }

  private static <E> void agree(Subject<E> subject, int size, Supplier<E> source, int rounds) {
    List<E> a = Stream.generate(source).limit(size).toList();
    List<E> b = Stream.generate(source).limit(size).toList();
    Space<E> fast = Algebras.of(subject.field()).space();
    Space<E> slow = new BoxedSpace<>(subject.oracle());
    operations(a, b, source.get())
        .forEach(
            (name, operation) -> {
              for (int round = 1; round < rounds; round++) {
                assertThat(operation.apply(fast)).isNotNull();
              }
              assertThat(operation.apply(fast).toList())
                  .as("%s on %d", name, size)
                  .isEqualTo(operation.apply(slow).toList());
            });
  }

  private static <E> Map<String, Function<Space<E>, Vector<E>>> operations(
      List<E> a, List<E> b, E x) {
    int n = a.size();
    List<E> nodes = b.stream().distinct().toList();
    List<E> scales = a.subList(0, nodes.size());
    Map<String, Function<Space<E>, Vector<E>>> all = new LinkedHashMap<>();
    all.put("add", s -> s.of(a).add(s.of(b)));
    all.put("subtract", s -> s.of(a).subtract(s.of(b)));
    all.put("multiply", s -> s.of(a).multiply(s.of(b)));
    all.put("scale", s -> s.of(a).scale(x));
    all.put("subtractFrom", s -> s.of(a).subtractFrom(x));
    all.put("addScaled", s -> s.of(a).addScaled(n / 2, x, s.of(b).copy(0, n / 2)));
    all.put("dot", s -> s.filled(1, s.of(a).dot(s.of(b))));
    all.put("invert", s -> s.of(a).invert());
    all.put("runningProducts", s -> s.of(a).runningProducts());
    all.put("progression", s -> s.progression(x, x, n));
    all.put("powers", s -> s.powers(x, x, n));
    all.put("times", s -> s.of(a).convolve(s.of(b), 0, 2 * n + 1));
    all.put("middle", s -> s.of(a).convolve(s.of(b).copy(0, n / 2), n / 3, n));
    all.put("valuesOf", s -> s.of(a).valuesOf(s.of(b)));
    all.put("powerSums", s -> s.of(a).powerSums(s.of(b), 11));
    all.put("gapProducts", s -> s.of(a).gapProducts(s.of(nodes)));
    all.put("ownGapProducts", s -> s.of(nodes).gapProducts(s.of(nodes)));
    all.put("valuesAtTwo", s -> s.of(a).copy(0, 2).valuesOf(s.of(b)));
    all.put("gapProductsAtTwo", s -> s.of(b).copy(0, 2).gapProducts(s.of(nodes)));
    all.put("fewPowerSums", s -> s.of(a).powerSums(s.of(b), 3));
    all.put("lagrange", s -> s.of(nodes).lagrange(x, s.of(scales)));
    all.put("lagrangeAtNode", s -> s.of(nodes).lagrange(n == 0 ? x : b.get(n / 2), s.of(scales)));
    all.put("position", s -> s.zeros(1 + s.of(a).position(n == 0 ? x : a.get(n / 2))));
    all.put("positionOfAny", s -> s.zeros(1 + s.of(a).position(x)));
    all.put("valueAt", s -> s.filled(1, s.of(nodes).valueAt(x, s.of(scales), s.of(nodes))));
    int[] members = IntStream.range(0, nodes.size()).filter(i -> i % 3 != 0).toArray();
    int[] absent = Indices.complement(members, nodes.size());
    all.put("weightsWithout", s -> s.of(nodes).weightsWithout(s.of(scales), members, absent));
    if (!nodes.contains(x)) {
      all.put(
          "divide",
          s -> {
            Vector<E> out = s.zeros(nodes.size());
            E value = s.of(nodes).divide(x, s.of(scales), s.of(nodes), out);
            return out.copy(0, out.size() + 1).put(out.size(), s.filled(1, value));
          });
    }
    all.put("atMany", s -> s.of(a).interpolate(s.of(nodes), s.of(nodes), s.of(scales)));
    all.put("interpolate", s -> s.filled(1, x).interpolate(s.of(nodes), s.of(scales), s.of(nodes)));
    if (n > 0) {
      all.put("matrix", s -> s.matrix(rotations(s, a)).apply(s.of(b)));
    }
    if (n > 1 && Integer.bitCount(n) == 1) {
      Function<Space<E>, Vector<E>> twiddles = s -> twiddles(s, b.subList(0, n / 2));
      all.put("split", s -> s.of(a).ntt(twiddles.apply(s)));
      all.put("join", s -> s.of(a).inverseNtt(twiddles.apply(s)));
      all.put("cyclic", s -> s.cyclicProducts(List.of(s.of(b)), n, 1, n).apply(s.of(a)).get(0));
    }
    return all;
  }

  private static <E> List<Vector<E>> rotations(Space<E> space, List<E> row) {
    List<E> turned = new ArrayList<>(row);
    List<Vector<E>> rows = new ArrayList<>();
    while (rows.size() < row.size()) {
      rows.add(space.of(turned));
      Collections.rotate(turned, 1);
    }
    return rows;
  }

  private static <E> Vector<E> twiddles(Space<E> space, List<E> given) {
    Vector<E> twiddles = space.of(given);
    for (int i :
        IntStream.range(0, given.size()).filter(k -> k == 0 || twiddles.isZero(k)).toArray()) {
      twiddles.set(i, space.field().one());
    }
    return twiddles;
  }
}
