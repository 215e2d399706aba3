package dev.interp.benchmarks.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the matrix compares, without timing anything. */
class MemberMatrixTest {
  @ParameterizedTest
  @ValueSource(strings = {"BabyBear", "BLS12-381", "GF(2^16)", "Q"})
  void bothSidesGiveTheSameValues(String field, @TempDir Path folder) {
    String before = System.setProperty("interp.kernels", folder.toString());
    try {
      agree(Arena.named(field));
    } finally {
      System.setProperty("interp.kernels", before == null ? "" : before);
    }
  }

  private static <E, A> void agree(Arena<E, A> arena) {
    for (Spacing spacing : arena.spacings()) {
      BasisCalls<E, A> ours = arena.generated(spacing, 8);
      BasisCalls<E, A> plain =
          new PlainBasis<>(arena.loops(), spacing, ours.nodes(), ours.targets());
      Workload<E, A> work = new Workload<>(arena, ours, Workload.INPUTS);
      for (String member : Workload.MEMBERS) {
        assertThat(work.calls(member, ours).apply(2))
            .as("%s %s", member, spacing)
            .isEqualTo(work.calls(member, plain).apply(2));
        assertThat(work.isRight(member, work.calls(member, plain).apply(0))).as(member).isTrue();
        if (!member.equals("correct") && !member.equals("Recovery.apply")) {
          assertThat(work.isRight(member, work.calls(member, plain).apply(1))).as(member).isFalse();
        }
      }
    }
  }
}
