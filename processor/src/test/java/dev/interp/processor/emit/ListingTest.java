package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void privateClassesArePastedAboveAMainWhateverTheirNames(boolean standalone) {
    String listing =
        Listing.of(
            Generated.write(
                """
                private poly math mod 998244353 through <(1,1), (2,5), (3,14), (4,30)>
                private poly int_stream(n) mod goldilocks = (n + 1)^300
                private basis checks over GF(2^8, 0x11D) on 0..1 at 2..3
                private basis long mod 2^61 - 1 on 0..99
                """,
                standalone,
                8));
    String main =
        """
        public final class Main {
          static long[] run() {
            return new long[] {
              Math.evaluate(100), IntStream.evaluate(-1L << 32), Checks.lagrange(2)[1], Long.interpolate(Long.nodes(), 500)
            };
          }
        }
        """;
    Generated program =
        Generated.load(List.of(new GeneratedClass("p", "Main", listing + main)), standalone).get(0);
    assertThat((long[]) program.call("run")).containsExactly(338350, 0, 2, 500);
    assertThat(listing)
        .containsOnlyOnce(GeneratedClass.HEADER)
        .doesNotContain("public final class");
  }

  @Test
  void classesOfDifferentPackagesStayWholeFiles() {
    GeneratedClass first = Generated.write("package a poly f mod 7 through <(1,2)>").get(0);
    GeneratedClass second = Generated.write("package b poly f mod 7 through <(1,3)>").get(0);
    assertThat(Listing.of(List.of(first, second)))
        .isEqualTo(first.source() + "\n" + second.source());
    assertThat(Listing.of(List.of())).isEmpty();
  }
}
