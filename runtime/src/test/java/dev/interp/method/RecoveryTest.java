package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Fp;
import dev.interp.testing.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecoveryTest {
  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void servesManyPolynomialsOnManyThreads(Subject<E> subject) {
    List<E> present = subject.nodes(9, new Random(1));
    List<E> xs = new ArrayList<>(subject.probes(3, new Random(2)));
    xs.addAll(present);
    Recovery<List<E>> recovery = Recovery.of(subject.field(), present, xs);
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            seed -> {
              List<E> f = subject.elements(present.size(), new Random(seed));
              List<E> out = new ArrayList<>(xs);
              recovery.apply(subject.oracle().values(f, present), out);
              assertThat(out).isEqualTo(subject.oracle().values(f, xs));
            });
  }

  @Test
  void keepsItsOwnCopyOfTheNodesAndMayWriteInPlace() {
    long[] present = {1, 2, 3};
    long[] xs = {0, 10, -1};
    Recovery<long[]> recovery = Recovery.of(Fp.of(1009), present, xs);
    present[0] = xs[0] = 77;
    long[] values = {1, 4, 9 - 1009};
    recovery.apply(values, values);
    assertThat(values).containsExactly(0, 100, 1);
  }

  @Test
  void refusesBadArguments() {
    Fp field = Fp.of(7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Recovery.of(field, new long[] {1, 2, 8}, new long[1]))
        .withMessage("repeated node: present[2] repeats present[0]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Recovery.of(field, new long[0], new long[1]))
        .withMessage("expected at least one point, but got none");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Recovery.of(field, new long[1], new long[2]).apply(new long[1], new long[1]))
        .withMessage("expected 2 elements in out, but got 1");
  }
}
