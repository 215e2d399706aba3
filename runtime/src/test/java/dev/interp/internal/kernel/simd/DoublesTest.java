package dev.interp.internal.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("doubles")
class DoublesTest {
  @Test
  void usesFmaExactlyWhereTheJvmHasTheInstruction() {
    assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64|aarch64"));
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    assertThat(Doubles.FUSED).hasToString(jvm.getVMOption("UseFMA").getValue());
  }

  /** Random polynomials stay far below the bounds, so the kernels are driven to them here. */
  @Test
  void isExactAndSmallAtTheLargestOperands() {
    Random random = new Random(6);
    for (long p : Primes.transform().filter(Doubles::supports).toArray()) {
      Oracle<Long> oracle = Oracle.modulo(p);
      for (int i = 0; i < 5000; i++) {
        long x = ((1L << Doubles.OPERAND_BITS) - random.nextLong(1L << 48)) * (i % 2 == 0 ? 1 : -1);
        long w = p / 2 - random.nextLong(p / 16 + 1);
        double product =
            Doubles.multiply((double) x, (double) w, (double) w * (1.0 / (double) p), (double) p);
        assertTrue(Math.abs(product) < (double) p);
        assertEquals(oracle.multiply(x, w), Doubles.canonical(product, p));
        double reduced = Doubles.reduce((double) x, (double) p, 1.0 / (double) p);
        assertTrue(Math.abs(reduced) <= (double) p / 2 + 1);
        assertEquals(oracle.add(x, 0L), Math.floorMod((long) reduced, p));
      }
    }
  }
}
