package dev.interp.cli.plot;

import dev.interp.field.Rational;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import java.math.BigInteger;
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
  private static final int LARGEST_WHOLE_FIELD = 1024;
  private static final int FEWEST_RESIDUES = 32;

  private Window() {}

  /** Over Q: even steps a little beyond the nodes, and the nodes themselves. */
  static List<Rational> around(List<Rational> nodes) {
    Rational min = Collections.min(nodes);
    Rational span = Collections.max(nodes).subtract(min);
    if (span.signum() == 0) {
      return List.of(min.subtract(Rational.ONE), min, min.add(Rational.ONE));
    }
    // Beyond many nodes the curve leaves the picture at once.
    int margin = CURVE_STEPS / (nodes.size() * nodes.size());
    NavigableSet<Rational> xs = new TreeSet<>(nodes);
    for (int i = -margin; i <= CURVE_STEPS + margin; i++) {
      xs.add(min.add(span.multiply(Rational.of(i, CURVE_STEPS))));
    }
    return List.copyOf(xs);
  }

  /** Over a finite field: all of a small one, or else a run that holds the nodes nearest zero. */
  static <E> List<Rational> residues(Domain<E> domain, List<E> nodes) {
    BigInteger size = domain.size().orElseThrow();
    if (isWhole(domain)) {
      return run(Rational.ZERO, size.intValueExact());
    }
    List<Rational> xs = nodes.stream().map(x -> Numbers.nearestZero(domain, x)).toList();
    Rational most = Rational.of(LARGEST_WHOLE_FIELD);
    Rational nearest = Collections.min(xs, Comparator.comparing(x -> x.numerator().abs()));
    Rational first =
        Collections.min(xs.stream().filter(x -> nearest.subtract(x).compareTo(most) < 0).toList());
    Rational last =
        Collections.max(xs.stream().filter(x -> x.subtract(first).compareTo(most) < 0).toList());
    int count = Math.max(FEWEST_RESIDUES, last.subtract(first).numerator().intValueExact() + 1);
    Rational latestStart = Rational.of(size).subtract(Rational.of(count));
    return run(Collections.min(List.of(first, latestStart)), count);
  }

  static boolean isWhole(Domain<?> domain) {
    return domain.size().orElseThrow().compareTo(BigInteger.valueOf(LARGEST_WHOLE_FIELD)) <= 0;
  }

  private static List<Rational> run(Rational first, int count) {
    return IntStream.range(0, count).mapToObj(i -> first.add(Rational.of(i))).toList();
  }
}
