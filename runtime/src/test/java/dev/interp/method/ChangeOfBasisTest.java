package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import dev.interp.testing.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Newton basis, of which a Taylor shift is the case with one node repeated. */
class ChangeOfBasisTest {
  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void agreesWithRepeatedDivision(Subject<E> subject) {
    Random random = new Random(1);
    for (int n : new int[] {0, 1, 2, 3, 70}) {
      List<E> f = subject.elements(n, random);
      Poly<E> poly = Poly.of(subject.field(), f);
      List<E> xs = subject.elements(n, random);
      assertThat(Newton.coefficients(poly, xs)).isEqualTo(remainders(subject.oracle(), f, xs));
      for (E c : List.of(subject.oracle().zero(), subject.nonzero(random))) {
        assertThat(poly.taylorShift(c).coefficients())
            .isEqualTo(
                subject.oracle().trim(remainders(subject.oracle(), f, Collections.nCopies(n, c))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 499, 503, Primes.NTT, Primes.LAST})
  void doesSoOnLongsWhereTheFieldMayBeSmallerThanTheDegree(long p) {
    Random random = new Random(2);
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] f = Primes.residues(p, 503, random);
    long[] xs = random.longs(f.length).toArray();
    FpPoly poly = FpPoly.of(Fp.of(p), f);
    assertThat(Words.boxed(Newton.coefficients(poly, xs)))
        .isEqualTo(remainders(oracle, Words.boxed(f), Words.boxed(xs)));
    assertThat(Words.boxed(poly.taylorShift(-3).coefficients()))
        .isEqualTo(
            oracle.trim(remainders(oracle, Words.boxed(f), Collections.nCopies(f.length, -3L))));
  }

  @Test
  void padsALowDegreeAndRefusesAHighOne() {
    FpPoly square = FpPoly.of(Fp.of(101), 0, 0, 1);
    assertThat(Newton.coefficients(square, new long[] {1, 2, 4, 8})).containsExactly(1, 3, 1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Newton.coefficients(square, new long[] {1, 2}))
        .withMessage("too few nodes: expected at least 3 in xs, but got 2");
  }

  private static <E> List<E> remainders(Oracle<E> oracle, List<E> f, List<E> xs) {
    List<E> c = new ArrayList<>(f);
    for (int k = 0; k < c.size(); k++) {
      for (int i = c.size() - 2; i >= k; i--) {
        c.set(i, oracle.add(c.get(i), oracle.multiply(xs.get(k), c.get(i + 1))));
      }
    }
    return c;
  }
}
