package dev.interp.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.InconsistentValuesException;
import dev.interp.field.BinaryField;
import dev.interp.field.Rational;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every member, on each shape of nodes and at sizes that take each of the engine's ways. */
class BasisTest {
  private static final BigInteger BLS =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);

  /** Nodes and targets, with a polynomial of the declared degree and its values by the oracle. */
  private record Case<E>(
      String name, Subject<E> subject, List<E> nodes, List<E> targets, int threshold) {
    Basis<E, E[]> basis() {
      return Basis.of(subject.field(), array(nodes)).at(array(targets)).degree(threshold - 1);
    }

    List<E> all() {
      return Stream.concat(nodes.stream(), targets.stream()).distinct().toList();
    }

    @SuppressWarnings("unchecked")
    E[] array(List<E> elements) {
      return elements.toArray((E[]) Array.newInstance(nodes.get(0).getClass(), 0));
    }

    @Override
    public String toString() {
      return name + " " + nodes.size() + " to " + targets.size() + " in " + subject;
    }
  }

  static Stream<Case<?>> cases() {
    List<Case<?>> cases = new ArrayList<>();
    Subject.kinds().forEach(subject -> plain(cases, subject, 5, isExact(subject) ? 14 : 40));
    plain(cases, Subject.word(Primes.BILLION), 200);
    plain(cases, Subject.word(257), 128);
    plain(cases, Subject.binary(16), 150);
    cosets(cases, Subject.word(Primes.NTT), 3L, BigInteger.valueOf(Primes.NTT), 4, 64, 256);
    cosets(cases, Subject.word(Primes.GOLDILOCKS), 7L, Primes.unsigned(Primes.GOLDILOCKS), 16, 128);
    cosets(cases, Subject.large(BLS), BigInteger.valueOf(7), BLS, 8, 128);
    return cases.stream();
  }

  private static boolean isExact(Subject<?> subject) {
    return subject.field().equals(Rational.FIELD);
  }

  private static <E> void plain(List<Case<?>> cases, Subject<E> subject, int... sizes) {
    Oracle<E> oracle = subject.oracle();
    Random random = new Random(3);
    for (int size : sizes) {
      List<E> scattered = subject.nodes(2 * size, random);
      int n = scattered.size() / 2;
      cases.add(
          new Case<>(
              "scattered",
              subject,
              scattered.subList(0, n),
              scattered.subList(n, 2 * n),
              (n + 1) / 2));
      List<E> range =
          oracle.progression(subject.element(random), subject.nonzero(random), 3 * size);
      E two = oracle.add(oracle.one(), oracle.one());
      List<E> powers = Stream.iterate(two, x -> oracle.multiply(x, two)).limit(3L * size).toList();
      List<E> affine = powers.stream().map(x -> oracle.add(x, oracle.one())).toList();
      for (List<E> orbit : List.of(range, powers, affine)) {
        if (orbit.stream().limit(2L * size).distinct().count() == 2L * size) {
          cases.add(
              new Case<>(
                  "orbit", subject, orbit.subList(0, size), orbit.subList(size, 2 * size), size));
          cases.add(
              new Case<>(
                  "overlap",
                  subject,
                  orbit.subList(size / 2, 3 * size / 2),
                  orbit.subList(0, 2 * size),
                  size - 1));
        }
      }
    }
  }

  private static <E> void cosets(
      List<Case<?>> cases, Subject<E> subject, E generator, BigInteger p, int... sizes) {
    E one = subject.oracle().one();
    for (int n : sizes) {
      List<E> small = coset(subject, one, generator, p, n);
      List<E> large = coset(subject, one, generator, p, 2 * n);
      cases.add(
          new Case<>("shifted", subject, small, coset(subject, generator, generator, p, 4 * n), n));
      cases.add(new Case<>("blob", subject, bitReversed(small), bitReversed(large), n));
      cases.add(
          new Case<>(
              "shuffled",
              subject,
              shuffled(large, 1),
              shuffled(coset(subject, generator, generator, p, n), 2),
              n));
      cases.add(new Case<>("off", subject, large, subject.nodes(n, new Random(4)), n / 2));
      cases.add(new Case<>("onto", subject, subject.nodes(2 * n, new Random(5)), small, n));
    }
  }

  private static <E> List<E> coset(Subject<E> subject, E first, E generator, BigInteger p, int n) {
    Oracle<E> oracle = subject.oracle();
    BigInteger exponent = p.divide(BigInteger.valueOf(n));
    E power = oracle.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = oracle.multiply(power, power);
      power = exponent.testBit(bit) ? oracle.multiply(power, generator) : power;
    }
    E root = power;
    return Stream.iterate(first, x -> oracle.multiply(x, root)).limit(n).toList();
  }

  private static <E> List<E> bitReversed(List<E> list) {
    int shift = Integer.numberOfLeadingZeros(list.size() - 1);
    return IntStream.range(0, list.size())
        .mapToObj(i -> list.get(Integer.reverse(i) >>> shift))
        .toList();
  }

  private static <E> List<E> shuffled(List<E> list, long seed) {
    List<E> copy = new ArrayList<>(list);
    Collections.shuffle(copy, new Random(seed));
    return copy;
  }

  @ParameterizedTest
  @MethodSource("cases")
  <E> void worksFromAllNodes(Case<E> c) {
    Oracle<E> oracle = c.subject.oracle();
    Random random = new Random(6);
    Basis<E, E[]> basis = c.basis();
    List<E> f = c.subject.elements(c.nodes.size(), random);
    E[] values = c.array(oracle.values(f, c.nodes));
    assertThat(basis.weights()).containsExactlyElementsOf(oracle.weights(c.nodes));
    assertThat(basis.coefficients(values)).containsExactlyElementsOf(f);
    E[] out = c.array(c.targets);
    basis.extend(values, out);
    assertThat(out).containsExactlyElementsOf(oracle.values(f, c.targets));

    for (E z : List.of(c.subject.element(random), c.nodes.get(c.nodes.size() / 2))) {
      List<E> quotient = new ArrayList<>(f);
      for (int k = f.size() - 2; k >= 0; k--) {
        quotient.set(k, oracle.add(f.get(k), oracle.multiply(z, quotient.get(k + 1))));
      }
      E value = quotient.remove(0);
      E[] inPlace = values.clone();
      assertThat(basis.quotient(inPlace, z, inPlace))
          .isEqualTo(value)
          .isEqualTo(basis.interpolate(values, z));
      assertThat(inPlace).containsExactlyElementsOf(oracle.values(quotient, c.nodes));

      @SuppressWarnings("unchecked")
      E[][] columns = (E[][]) Array.newInstance(values.getClass(), 2);
      Arrays.setAll(columns, j -> j == 0 ? values : inPlace);
      E[] both = c.array(List.of(z, z));
      basis.interpolateAll(columns, z, both);
      assertThat(both).containsExactlyElementsOf(List.of(value, oracle.horner(quotient, z)));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  <E> void worksFromASubset(Case<E> c) {
    Oracle<E> oracle = c.subject.oracle();
    Random random = new Random(7);
    Basis<E, E[]> basis = c.basis();
    List<E> all = c.all();
    List<E> f = c.subject.elements(c.threshold, random);
    List<E> xs =
        Stream.concat(all.stream(), Stream.of(all.get(0), c.subject.element(random))).toList();
    List<E> truth = oracle.values(f, xs);
    int cell = Math.max(1, all.size() / 16);
    List<Integer> byCells =
        shuffled(IntStream.range(0, all.size() / cell + 1).boxed().toList(), 8).stream()
            .flatMap(k -> IntStream.range(k * cell, Math.min(all.size(), (k + 1) * cell)).boxed())
            .toList();
    for (List<Integer> order : List.of(byCells, shuffled(byCells, 9))) {
      int more = order.equals(byCells) ? (c.threshold + all.size()) / 2 : all.size();
      for (int count : new int[] {c.threshold, more}) {
        List<Integer> chosen = order.subList(0, count);
        E[] present = c.array(chosen.stream().map(all::get).toList());
        E[] values = c.array(chosen.stream().map(truth::get).toList());
        for (int wanted : new int[] {count % 2, xs.size() - 1, xs.size()}) {
          E[] out = c.array(xs.subList(0, wanted));
          basis.recoverAll(present, values, out, out);
          assertThat(out).containsExactlyElementsOf(truth.subList(0, wanted));
          basis.recovery(present, c.array(xs.subList(0, wanted))).apply(values, out);
          assertThat(out).containsExactlyElementsOf(truth.subList(0, wanted));
        }
        E x = xs.get(xs.size() - 1);
        E[] lagrange = basis.lagrange(present, x);
        E sum =
            IntStream.range(0, count)
                .mapToObj(i -> oracle.multiply(lagrange[i], values[i]))
                .reduce(oracle.zero(), oracle::add);
        assertThat(basis.recover(present, values, x))
            .isEqualTo(sum)
            .isEqualTo(truth.get(xs.size() - 1));
        mends(c, basis, present, values, random);
      }
    }
  }

  private static <E> void mends(
      Case<E> c, Basis<E, E[]> basis, E[] present, E[] values, Random random) {
    int surplus = values.length - c.threshold;
    for (int errors : IntStream.of(0, Math.min(1, surplus / 2), surplus / 2).distinct().toArray()) {
      int[] planted = random.ints(0, values.length).distinct().limit(errors).sorted().toArray();
      E[] received = values.clone();
      for (int i : planted) {
        received[i] = c.subject.oracle().add(values[i], c.subject.nonzero(random));
      }
      if (errors > 0) {
        E[] out = present.clone();
        assertThatIllegalArgumentException()
            .isThrownBy(() -> basis.recoverAll(present, received, present, out))
            .isInstanceOf(InconsistentValuesException.class)
            .withMessageContaining("values disagree");
        assertThat(out).isEqualTo(present);
      }
      assertThat(basis.correct(present, received, received)).isEqualTo(planted);
      assertThat(received).isEqualTo(values);
    }
  }

  @Test
  void namesThePlaceOfAByteWithItsSignAndNotItsValue() {
    long[] nodes = {1, 2, 3};
    long[] signed = {1, -77, 3};
    Basis<Long, long[]> basis = Basis.of(BinaryField.of(8, 0x11B), nodes);
    Map.<String, ThrowingCallable>of(
            "values[1]", () -> basis.recover(nodes, signed, 0L),
            "present[1]", () -> basis.recover(signed, nodes, 0L),
            "xs[1]", () -> basis.recoverAll(nodes, nodes, signed, new long[3]))
        .forEach(
            (place, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call)
                    .withMessageEndingWith("a negative number in " + place)
                    .withMessageNotContaining("77"));
  }
}
