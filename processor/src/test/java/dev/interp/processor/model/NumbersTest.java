package dev.interp.processor.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private static final long P = 998244353;
  private static final Domain<Long> DOMAIN = new Domain.WordPrime(Fp.of(P));

  @Test
  void recognizesEverySmallFraction() {
    for (int numerator = -60; numerator <= 60; numerator++) {
      for (int denominator = 1; denominator <= 60; denominator++) {
        Rational fraction = Rational.of(numerator, denominator);
        Long residue = DOMAIN.element(fraction);

        assertThat(Numbers.smallFraction(DOMAIN, residue).orElse(Rational.of(residue)))
            .isEqualTo(fraction);
      }
    }
  }

  @Test
  void rarelySeesOneInARandomResidue() {
    long seen =
        new Random(1)
            .longs(10_000, 0, P)
            .filter(r -> Numbers.smallFraction(DOMAIN, r).isPresent())
            .count();

    assertThat(seen).isLessThan(100);
  }
}
