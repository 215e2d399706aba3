package dev.interp.processor.check.points;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.poly.Poly;
import dev.interp.processor.check.points.LongTable.Fits;
import dev.interp.processor.check.points.LongTable.Misfit;
import dev.interp.processor.check.points.LongTable.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LongTableTest {
  @Property(tries = 40, seed = "11")
  void keepsJustThePointsThatDetermineThePolynomial(@ForAll long seed) {
    Random random = new Random(seed);
    List<Rational> coefficients =
        list(random.nextInt(9), k -> Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(6)));
    Poly<Rational> f = Poly.of(Rational.FIELD, coefficients);
    int scale = 1 + random.nextInt(3);
    List<Rational> xs = list(40, i -> Rational.of(i * i - 90, scale));
    Collections.shuffle(xs, random);

    Fits fits = (Fits) verdict(xs, xs.stream().map(f::evaluate).toList(), 8);

    assertThat(fits.rows().stream().map(xs::get))
        .isEqualTo(xs.stream().sorted().limit(Math.max(f.degree() + 1, 1)).toList());
  }

  @Test
  void leadingZerosDoNotHideTheDegree() {
    List<Rational> ys = list(50, x -> Rational.of(x * (x - 1L) * (x - 2) * (x - 3) * (x - 4)));
    assertThat(((Fits) verdict(list(50, Rational::of), ys, 6)).rows()).hasSize(6);
  }

  @Test
  void theLimitBindsTheDegreeWithinTheBudget() {
    List<Rational> xs = list(700, Rational::of);
    assertThat(((Fits) verdict(xs, list(700, x -> xs.get(x).pow(599)), 600)).rows()).hasSize(600);
    assertThat(((Misfit) verdict(xs, list(700, x -> xs.get(x).pow(600)), 600)).reason())
        .contains("the points up to this one have degree 600");
  }

  @Test
  void blamesAMistypedRowOnEitherSideOfTheLimit() {
    for (int typo : new int[] {20, 999}) {
      List<Rational> ys = list(1000, x -> Rational.of(x * x + (x == typo ? 1 : 0)));
      Misfit misfit = (Misfit) verdict(list(1000, Rational::of), ys, 50);
      assertThat(misfit.row()).isEqualTo(typo);
      assertThat(misfit.reason()).contains("of degree 2, which is " + typo * typo + " here");
    }
  }

  @Test
  void givesUpOnScatteredMeasurementsEarly() {
    Random random = new Random(1);
    List<Rational> xs = list(1000, i -> Rational.of(random.nextLong()));
    List<Rational> ys = list(1000, i -> Rational.of(random.nextInt()));
    assertThat(((Misfit) verdict(xs, ys, 600)).reason()).contains("over 131072 bits");
  }

  private static Verdict verdict(List<Rational> xs, List<Rational> ys, int mostPoints) {
    AtomicLong steps = new AtomicLong();
    Verdict verdict = LongTable.of(xs, ys, mostPoints, steps::addAndGet);
    assertThat(steps.get()).isBetween(1L, Limits.WORK / 4);
    return verdict;
  }

  private static List<Rational> list(int size, IntFunction<Rational> item) {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(item).toList());
  }
}
