package dev.interp.method;

import static dev.interp.testing.Words.boxed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.BinaryField;
import dev.interp.field.Fp;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BarycentricTest {
  private final Random random = new Random(19);

  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void followsAnyRunOfChanges(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    Barycentric<E> f = Barycentric.over(subject.field());
    Map<E, E> points = new LinkedHashMap<>();
    List<E> pool = subject.nodes(8, random);
    for (int step = 0; step < 60; step++) {
      List<E> nodes = List.copyOf(points.keySet());
      assertEquals(nodes, f.nodes());
      assertEquals(List.copyOf(points.values()), f.values());
      assertEquals(oracle.weights(nodes), f.weights());
      assertEquals(nodes.size(), f.size());
      List<E> coefficients = f.polynomial().coefficients();
      assertEquals(f.values(), oracle.values(coefficients, nodes));
      assertEquals(oracle.values(coefficients, pool), pool.stream().map(f::evaluate).toList());

      E x = pool.get(random.nextInt(pool.size()));
      E y = subject.element(random);
      if (points.put(x, y) == null) {
        f.add(x, y);
      } else if (random.nextBoolean()) {
        f.set(x, y);
      } else {
        f.remove(x);
        points.remove(x);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void thePrimitiveFormKeepsInStep(long p) {
    Fp field = Fp.of(p);
    FpBarycentric f = FpBarycentric.over(field);
    Barycentric<Long> model = Barycentric.over(field.boxed());
    long[] pool = random.longs(30).toArray();
    for (int step = 0; step < 80; step++) {
      long x = pool[random.nextInt(pool.length)];
      long y = random.nextLong();
      assertEquals(model.evaluate(x), f.evaluate(x));
      assertEquals(model.polynomial().coefficients(), boxed(f.polynomial().coefficients()));
      if (!model.nodes().contains(field.reduce(x))) {
        model.add(x, y);
        f.add(x, y);
      } else if (random.nextInt(3) > 0) {
        model.set(x, y);
        f.set(x, y);
      } else {
        model.remove(x);
        f.remove(x);
      }
      assertEquals(
          List.of(model.size(), model.nodes(), model.values(), model.weights()),
          List.of(f.size(), boxed(f.nodes()), boxed(f.values()), boxed(f.weights())));
    }
  }

  @Test
  void aRefusedChangeLeavesItAsItWas() {
    Barycentric<Long> f = Barycentric.over(BinaryField.of(8, 0x11D));
    f.add(1L, 7L);
    assertThatIllegalArgumentException().isThrownBy(() -> f.add(1L, 8L));
    assertThatIllegalArgumentException().isThrownBy(() -> f.add(2L, 256L));
    assertThatIllegalArgumentException().isThrownBy(() -> f.set(1L, 256L));
    assertThatIllegalArgumentException().isThrownBy(() -> f.set(2L, 8L));
    assertThatIllegalArgumentException().isThrownBy(() -> f.remove(2L));
    assertThat(List.of(f.nodes(), f.values(), f.weights())).hasToString("[[1], [7], [1]]");
  }

  @Test
  void aRefusedChangeLeavesThePrimitiveFormAsItWas() {
    FpBarycentric f = FpBarycentric.over(Fp.of(7));
    f.add(1, 1);
    f.add(2, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.add(9, 0))
        .withMessage("x = 9 repeats the node 2 in GF(7)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> f.remove(3))
        .withMessage("x = 3 is not a node in GF(7)");
    assertThatIllegalArgumentException().isThrownBy(() -> f.add(1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> f.set(3, 0));
    assertThat(f.size()).isEqualTo(2);
    assertThat(f.evaluate(3)).isEqualTo(5);
  }
}
