package dev.interp.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Field;
import dev.interp.method.Methods.Method;
import dev.interp.testing.Oracle;
import dev.interp.testing.Subject;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every generic method recovers a polynomial from values that the oracle took. */
class AgreementTest {
  @Provide
  Arbitrary<Subject<?>> subjects() {
    return Arbitraries.of(Subject.all().toList());
  }

  @Property(tries = 300, seed = "12")
  void onAnyPoints(
      @ForAll("subjects") Subject<?> subject,
      @ForAll @IntRange(min = 1, max = 10) int points,
      @ForAll @IntRange(max = 10) int terms,
      @ForAll long seed) {
    check(subject, points, terms, new Random(seed));
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  void atOnePointAndWithAllNodesOfASmallField(Subject<?> subject) {
    check(subject, 1, 1, new Random(13));
    int points = subject.order() <= 49 ? subject.order() : 5;
    check(subject, points, points, new Random(14));
  }

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  void whereTreesTakeOver(Subject<?> subject) {
    check(subject, 65, 65, new Random(15));
  }

  /** The polynomial has up to {@code terms} coefficients, and a root if it is not constant. */
  private static <E> void check(Subject<E> subject, int points, int terms, Random random) {
    Field<E> field = subject.field();
    Oracle<E> oracle = subject.oracle();
    List<E> xs = subject.nodes(points, random);
    int length = Math.min(terms, xs.size());
    E root = subject.element(random);
    List<E> f =
        length <= 1
            ? oracle.trim(subject.elements(length, random))
            : oracle.convolve(
                subject.elements(length - 1, random), List.of(oracle.negate(root), oracle.one()));
    List<E> ys = oracle.values(f, xs);

    for (Method<E> method : Methods.generic(field)) {
      assertEquals(f, method.fit().apply(xs, ys), method.name());
    }
    assertEquals(f.size() - 1, Lagrange.degree(field, xs, ys));
    List<E> weights = oracle.weights(xs);
    assertEquals(weights, Weights.of(field, xs));
    List<E> differences = Newton.dividedDifferences(field, xs, ys);
    Barycentric<E> incremental = Barycentric.over(field);
    IntStream.range(0, xs.size()).forEach(i -> incremental.add(xs.get(i), ys.get(i)));
    assertEquals(f, incremental.polynomial().coefficients());

    int index = random.nextInt(xs.size());
    List<E> basis = Lagrange.basisPolynomial(field, xs, index).coefficients();
    assertEquals(xs.size(), basis.size());
    for (E x : Stream.of(root, xs.get(0), xs.get(index), subject.element(random)).toList()) {
      E expected = oracle.horner(f, x);
      assertEquals(expected, Lagrange.evaluate(field, xs, ys, x));
      assertEquals(expected, Lagrange.evaluate(field, xs, weights, ys, x));
      assertEquals(expected, Newton.evaluate(field, xs, differences, x));
      assertEquals(expected, incremental.evaluate(x));
      E term =
          xs.contains(x)
              ? (x.equals(xs.get(index)) ? oracle.one() : oracle.zero())
              : oracle.divide(
                  oracle.multiply(weights.get(index), oracle.gaps(xs, x)),
                  oracle.subtract(x, xs.get(index)));
      assertEquals(term, oracle.horner(basis, x));
      assertEquals(term, Lagrange.basisAt(field, xs, weights, x).get(index));
    }
  }
}
