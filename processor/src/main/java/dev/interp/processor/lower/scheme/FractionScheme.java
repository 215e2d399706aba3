package dev.interp.processor.lower.scheme;

import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Adds fractions without dividing. The value at x of the polynomial through some points is the
 * numerator of the sum of w_i y_i / (x - x_i) over the common denominator, so it takes no inversion
 * and holds at a node too.
 */
final class FractionScheme {
  private final ProgramBuilder p;
  private int count;

  FractionScheme(ProgramBuilder p) {
    this.p = p;
  }

  record Fraction(Value numerator, Value denominator) {}

  Fraction of(Value numerator, Value denominator) {
    count++;
    return new Fraction(p.named("n" + count, numerator), p.named("d" + count, denominator));
  }

  Fraction add(Fraction a, Fraction b) {
    return new Fraction(
        p.add(p.multiply(a.numerator, b.denominator), p.multiply(b.numerator, a.denominator)),
        p.multiply(a.denominator, b.denominator));
  }

  /** Adds terms as a tree, which keeps the chain of dependent products short. */
  Fraction tree(IntFunction<Fraction> term, int from, int to) {
    if (to - from == 1) {
      return term.apply(from);
    }
    Fraction sum = add(tree(term, from, (from + to) / 2), tree(term, (from + to) / 2, to));
    return of(sum.numerator, sum.denominator);
  }

  /**
   * Adds the term at every {@code stride}-th index below {@code terms} in a loop, {@code width} of
   * them in a round, and those that are left over after it.
   */
  Fraction loop(int terms, int stride, int width, Function<String, Fraction> term) {
    int step = stride * width;
    int looped = terms - terms % step;
    List<Value> last =
        p.loop(
            Indexing.range(0, looped, step),
            looped / step,
            List.of("numerator", "denominator"),
            List.of(p.zero(), p.multiplier(p.one())),
            sum -> {
              Fraction part = tree(j -> term.apply(Indexing.plus("i", j * stride)), 0, width);
              Fraction next = add(new Fraction(sum.get(0), sum.get(1)), part);
              return List.of(next.numerator, next.denominator);
            });
    return addEach(new Fraction(last.get(0), last.get(1)), looped, terms, term);
  }

  Fraction addEach(Fraction sum, int from, int to, Function<String, Fraction> term) {
    return from == to ? sum : add(sum, tree(i -> term.apply(Integer.toString(i)), from, to));
  }
}
