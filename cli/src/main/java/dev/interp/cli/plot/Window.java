package dev.interp.cli.plot;

import dev.interp.cli.plot.View.Interval;
import dev.interp.field.Rational;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses the values of x at which a picture is sampled, in ascending order. */
final class Window {
  // A step of under four pixels.
  private static final int CURVE_STEPS = 160;
  private static final int MOST_NODES_WITH_A_MARGIN = 6;
  private static final int FEWEST_RESIDUES = 32;

  private Window() {}

  /** Over Q: even steps, and among them the nodes and the x to be marked. */
  static List<Rational> around(List<Rational> nodes, View view) {
    NavigableSet<Rational> xs = new TreeSet<>(nodes);
    view.at().ifPresent(xs::add);
    Interval range = view.range().orElse(new Interval(xs.first(), xs.last()));
    Rational span = range.high().subtract(range.low());
    if (span.signum() == 0) {
      return List.of(
          range.low().subtract(Rational.ONE), range.low(), range.low().add(Rational.ONE));
    }
    xs.removeIf(x -> !range.holds(x));
    // Beyond many nodes the curve leaves the picture at once.
    int margin =
        view.range().isPresent() || nodes.size() > MOST_NODES_WITH_A_MARGIN
            ? 0
            : CURVE_STEPS / (nodes.size() * nodes.size());
    for (int i = -margin; i <= CURVE_STEPS + margin; i++) {
      xs.add(range.low().add(span.multiply(Rational.of(i, CURVE_STEPS))));
    }
    return List.copyOf(xs);
  }

  /**
   * Over a finite field: the range, or all of a small field, or else a run that holds the x to be
   * marked or, without one, the node nearest zero, and the nodes close to that.
   */
  static <E> List<Rational> residues(Domain<E> domain, List<E> nodes, View view) {
    BigInteger size = domain.size().orElseThrow();
    if (view.range().isPresent()) {
      Interval range = view.range().get();
      return run(range.low(), range.high().subtract(range.low()).numerator().intValueExact() + 1);
    }
    if (View.showsWhole(domain)) {
      return run(Rational.ZERO, size.intValueExact());
    }
    List<Rational> xs =
        new ArrayList<>(nodes.stream().map(x -> Numbers.nearestZero(domain, x)).toList());
    Rational most = Rational.of(View.MOST_RESIDUES);
    Rational nearest =
        view.at()
            .orElseGet(() -> Collections.min(xs, Comparator.comparing(x -> x.numerator().abs())));
    xs.add(nearest);
    Rational first =
        Collections.min(xs.stream().filter(x -> nearest.subtract(x).compareTo(most) < 0).toList());
    Rational last =
        Collections.max(xs.stream().filter(x -> x.subtract(first).compareTo(most) < 0).toList());
    int count = Math.max(FEWEST_RESIDUES, last.subtract(first).numerator().intValueExact() + 1);
    Rational latestStart = Rational.of(size).subtract(Rational.of(count));
    return run(Collections.min(List.of(first, latestStart)), count);
  }

  private static List<Rational> run(Rational first, int count) {
    return IntStream.range(0, count).mapToObj(i -> first.add(Rational.of(i))).toList();
  }
}
