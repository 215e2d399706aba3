package dev.interp.internal.kernel.ntt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.WordOracle;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("doubles")
class WorkspaceTest {
  private static final int TERMS = 128;

  @Test
  void hasSparsePrimesThatTakeEveryCoefficient() {
    for (NttPrime prime : NttPrime.SPARSE) {
      assertThat(BigInteger.valueOf(prime.modulus.value()).isProbablePrime(40)).isTrue();
      assertThat(prime.sparse).isEqualTo(Doubles.FUSED);
      assertThat(prime.largestOperand).isGreaterThanOrEqualTo(0x1p49);
    }
  }

  /** The modulus is the largest that the run serves, and the sums are as large as they can be. */
  @Test
  void fillsEachRunOfPrimesToTheBrim() {
    for (int count = 1; count <= 3; count++) {
      for (int first = 0; first <= NttPrime.SPARSE.size(); first++) {
        List<NttPrime> run =
            IntStream.range(first, first + count).mapToObj(NttPrime::bySpeed).toList();
        double room = run.stream().mapToDouble(q -> q.value).reduce(1, (a, b) -> a * b);
        double size = Math.sqrt(0.999_999 * Recombination.SHARE * room / TERMS);
        if (size < 0x1p63) {
          boolean centered = size < 0x1p48;
          long p = (long) (centered ? 2 * (size - 1) : size);
          while (p % 4 != 3 || !BigInteger.valueOf(p).isProbablePrime(40)) {
            p--;
          }
          Workspace workspace = new Workspace(new Modulus(p), Execution.SEQUENTIAL);
          assertThat(workspace.recombination(2 * TERMS, TERMS).primes).isEqualTo(run);
          multiplyRuns(workspace, p, centered ? p / 2 : p - 1, centered ? p / 2 : p - 1);
          multiplyRuns(workspace, p, p / 2, p / 2 + 1);
        }
      }
    }
  }

  private static void multiplyRuns(Workspace workspace, long p, long x, long y) {
    long[] a = new long[TERMS];
    long[] b = new long[TERMS];
    Arrays.fill(a, x);
    Arrays.fill(b, y);
    assertArrayEquals(
        WordOracle.multiplyAdd(p, a, b), Products.multiply(workspace, a, b, 0, 2 * TERMS - 1));
  }
}
