package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static final Field<Long> SEVEN = Fp.of(7).boxed();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16, 119})
  void ofACosetInAnyOrder(int n) {
    Subject<Long> subject = Subject.word(Primes.NTT);
    checkCoset(subject, subject.oracle().power(3L, (Primes.NTT - 1) / n), n);
  }

  @Test
  void ofAllUnitsOfABinaryField() {
    checkCoset(Subject.binary(4), 2L, 15);
  }

  private static void checkCoset(Subject<Long> subject, long root, int n) {
    Oracle<Long> oracle = subject.oracle();
    List<Long> nodes = new ArrayList<>();
    for (long x = 5; nodes.size() < n; x = oracle.multiply(x, root)) {
      nodes.add(x);
    }
    Collections.shuffle(nodes, new Random(18));
    assertThat(Weights.ofCoset(subject.field(), nodes)).isEqualTo(oracle.weights(nodes));
  }

  @Test
  void ofNoNodesAndOne() {
    assertThat(Weights.of(SEVEN, List.of())).isEmpty();
    assertThat(Weights.of(Fp.of(7), new long[0])).isEmpty();
    assertThat(Weights.ofProgression(SEVEN, 1L, 0)).isEmpty();
    assertThat(Weights.ofCoset(SEVEN, List.of())).isEmpty();
    assertThat(Weights.ofProgression(SEVEN, 0L, 1)).containsExactly(1L);
    assertThat(Weights.ofCoset(SEVEN, List.of(0L))).containsExactly(1L);
  }

  @Test
  void refusesNodesThatAreNoCoset() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Weights.ofCoset(SEVEN, List.of(1L, 2L, 3L)))
        .withMessage(
            "the nodes are not the roots of one x^3 - c: 1 and 3 give different values of c in GF(7)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Weights.ofCoset(SEVEN, List.of(1L, 8L)))
        .withMessageStartingWith("repeated node");
  }
}
