package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobEvaluationTest {
  private static final BigInteger P =
      new BigInteger("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001", 16);
  private static final BigInteger ROOT = BigInteger.valueOf(7).modPow(P.shiftRight(12), P);

  private static BigInteger f(BigInteger x) {
    return x.modPow(BigInteger.valueOf(4095), P).add(x.pow(2)).add(BigInteger.TEN).mod(P);
  }

  private static String hex(BigInteger element) {
    return "%064x".formatted(element);
  }

  private static byte[] blob() {
    StringBuilder elements = new StringBuilder();
    for (int i = 0; i < 4096; i++) {
      elements.append(hex(f(ROOT.modPow(BigInteger.valueOf(Integer.reverse(i) >>> 20), P))));
    }
    return HexFormat.of().parseHex(elements);
  }

  @Test
  void aKnownPolynomialIsEvaluatedAtNodesAndBetweenThem(@TempDir Path folder) throws IOException {
    String file = Files.write(folder.resolve("blob"), blob()).toString();
    for (BigInteger z : new BigInteger[] {BigInteger.ZERO, ROOT, P.shiftRight(1), P.clearBit(0)}) {
      assertThat(Printed.by(BlobEvaluation::main, file, hex(z))).containsExactly(hex(f(z)));
    }
  }

  @Test
  void anElementThatIsNotCanonicalIsRefused() {
    byte[] blob = new byte[4096 * 32];
    System.arraycopy(P.toByteArray(), 0, blob, 4095 * 32, 32);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlobEvaluation.evaluate(blob, new byte[32]))
        .withMessageStartingWith("element 4095 of values");
  }
}
