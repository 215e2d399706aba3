package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.method.Methods.Method;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Both forms of every method refuse bad arguments in the same words. */
class RefusalTest {
  private static final String NONE = "expected at least one point, but got none";
  private static final String UNPAIRED =
      "expected as many y values as x values, but got 2 x and 1 y";
  private static final String REPEATED =
      "repeated node: xs[0] = 8 and xs[2] = -6 are equal in GF(7)";

  private final Fp fp = Fp.of(7);
  private final Field<Long> field = fp.boxed();
  private final List<Long> none = List.of();
  private final List<Long> one = List.of(1L);
  private final List<Long> two = List.of(1L, 2L);
  private final List<Long> clash = List.of(8L, 2L, -6L);
  private final long[] pair = {1, 2};

  @Test
  void badPoints() {
    for (Method<Long> method : Methods.both(fp)) {
      refuses(NONE, () -> method.fit().apply(none, none));
      refuses(UNPAIRED, () -> method.fit().apply(two, one));
      refuses(REPEATED, () -> method.fit().apply(clash, clash));
    }
  }

  @Test
  void repeatedNodes() {
    long[] xs = {8, 2, -6};
    refuses(
        REPEATED,
        () -> Weights.of(field, clash),
        () -> Weights.of(fp, xs),
        () -> Lagrange.evaluate(field, clash, clash, 0L),
        () -> Lagrange.evaluate(fp, xs, xs, 0),
        () -> Lagrange.degree(field, clash, clash),
        () -> Lagrange.basisPolynomial(field, clash, 1),
        () -> Lagrange.basisPolynomial(fp, xs, 1));
    refuses(
        "repeated node: xs[0] = 0 and xs[1] = 0 are equal in GF(7)",
        () -> Weights.of(fp, new long[2]));
  }

  @Test
  void noPoints() {
    long[] empty = {};
    refuses(
        NONE,
        () -> Lagrange.evaluate(field, none, none, none, 0L),
        () -> Lagrange.evaluate(fp, empty, empty, empty, 0),
        () -> Lagrange.basisAt(field, none, none, 0L),
        () -> Lagrange.basisAt(fp, empty, empty, 0),
        () -> Newton.evaluate(field, none, none, 0L),
        () -> Newton.evaluate(fp, empty, empty, 0),
        () -> Consecutive.evaluate(field, 0L, none, 0L),
        () -> Consecutive.evaluate(fp, 0, empty, 0),
        () -> Consecutive.shift(field, none, 0L, 1),
        () -> Consecutive.shift(fp, empty, 0, 1),
        () -> FiniteDifferences.degree(field, none),
        () -> FiniteDifferences.degree(fp, empty),
        () -> FiniteDifferences.interpolate(field, 0L, 1L, none),
        () -> FiniteDifferences.interpolate(fp, 0, 1, empty));
  }

  @Test
  void unequalLengths() {
    refuses(
        UNPAIRED,
        () -> Lagrange.evaluate(field, two, one, 0L),
        () -> Lagrange.evaluate(fp, pair, new long[1], 0));
    refuses(
        "expected 2 elements in weights, but got 1",
        () -> Lagrange.evaluate(field, two, one, two, 0L),
        () -> Lagrange.evaluate(fp, pair, new long[1], pair, 0),
        () -> Lagrange.basisAt(field, two, one, 0L),
        () -> Lagrange.basisAt(fp, pair, new long[1], 0));
    refuses(
        "expected 2 elements in differences, but got 1",
        () -> Newton.evaluate(field, two, one, 0L),
        () -> Newton.evaluate(fp, pair, new long[1], 0));
  }

  @Test
  void progressionsThatRepeat() {
    List<Long> eight = Collections.nCopies(8, 0L);
    refuses(
        "8 nodes with step 1 are not distinct in GF(7): they repeat after 7",
        () -> Weights.ofProgression(field, 1L, 8),
        () -> Consecutive.evaluate(field, 0L, eight, 0L),
        () -> Consecutive.evaluate(fp, 0, new long[8], 0),
        () -> Consecutive.shift(field, eight, 0L, 1),
        () -> Consecutive.shift(fp, new long[8], 0, 1),
        () -> FiniteDifferences.degree(field, eight),
        () -> FiniteDifferences.degree(fp, new long[8]));
    refuses(
        "2 nodes with step 14 are not distinct in GF(7): they repeat after 1",
        () -> FiniteDifferences.interpolate(field, 0L, 14L, two),
        () -> FiniteDifferences.interpolate(fp, 0, 14, pair));
    refuses(
        "3 nodes with step 5 are not distinct in GF(2^8, 0x11D): they repeat after 2",
        () -> Weights.ofProgression(BinaryField.of(8, 0x11D), 5L, 3));
  }

  @Test
  void negativeNumbers() {
    refuses(
        "expected a count of 0 or more, but got -1",
        () -> Weights.ofProgression(field, 1L, -1),
        () -> Consecutive.shift(field, two, 0L, -1),
        () -> Consecutive.shift(fp, pair, 0, -1));
    refuses(
        "expected an n of 0 or more, but got -1",
        () -> PowerSums.of(field, -1, 1),
        () -> PowerSums.of(fp, -1, 1));
    refuses(
        "expected a k of 0 or more, but got -1",
        () -> PowerSums.of(field, 1, -1),
        () -> PowerSums.of(fp, 1, -1));
  }

  @Test
  void moreValuesThanAnArrayHolds() {
    int most = Integer.MAX_VALUE;
    refuses(
        "too many values: an array holds at most 2147483639, but this call needs 2147483647",
        () -> Consecutive.shift(fp, pair, 0, most),
        () -> Consecutive.shift(field, two, 0L, most),
        () -> Geometric.evaluate(FpPoly.of(fp, 1, 2), 1, 3, most),
        () -> Geometric.evaluate(Poly.of(field, two), 1L, 3L, most),
        () -> Weights.ofProgression(field, 1L, most),
        () -> PowerSums.of(Fp.of(-59).boxed(), most - 1, most));
  }

  @Test
  void anIndexThatIsNoNode() {
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> Lagrange.basisPolynomial(field, two, 2));
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> Lagrange.basisPolynomial(fp, pair, -1));
  }

  private static void refuses(String message, ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
    }
  }
}
