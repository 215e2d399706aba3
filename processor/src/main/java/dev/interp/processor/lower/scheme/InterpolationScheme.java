package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;
import static dev.interp.processor.lower.Encoding.MULTIPLIER;
import static dev.interp.processor.lower.Encoding.REDUCED;

import dev.interp.field.Field;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.lower.arithmetic.NarrowLowering;
import dev.interp.processor.lower.scheme.FractionScheme.Fraction;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** {@code interpolate} as a sum of fractions, with the nodes taken singly or in groups. */
public final class InterpolationScheme {
  private static final int LANE_GROUP = 5;

  private final ProgramBuilder p;
  private final FractionScheme fractions;
  private final NodePlan<?> plan;
  private final List<BigInteger> nodes;
  private final int size;
  private final Value point;

  /** Takes the nodes as numbers too. */
  public InterpolationScheme(ProgramBuilder p, NodePlan<?> plan, List<BigInteger> nodes) {
    this.p = p;
    this.plan = plan;
    this.nodes = nodes;
    fractions = new FractionScheme(p);
    size = plan.size();
    point = p.named("point", p.argument("x"));
  }

  /** Returns the program; it asks for the weights only if they become literals. */
  public Program interpolate(Supplier<List<BigInteger>> weights) {
    Fraction sum =
        switch (plan.scheme()) {
          case STRAIGHT_LINE -> fractions.tree(i -> literalTerm(i, weights.get().get(i)), 0, size);
          case MIRROR -> mirrored();
          case TRIPLES -> withRest(3, fractions.loop(size - size % 3, 3, 1, this::triple));
          case LANES -> withRest(LANE_GROUP, lanes());
          // Two nodes a round measured faster than one, which waits, and than four, which spill.
          default -> fractions.loop(size, 1, 2, this::term);
        };
    return p.build(sum.numerator());
  }

  private Value value(Object index) {
    return p.secret("values[" + index + "]");
  }

  private Value entry(String table, String index) {
    return p.read(p.table(table) + "[" + index + "]", CANONICAL);
  }

  private Fraction literalTerm(int i, BigInteger weight) {
    return fractions.of(
        p.multiply(value(i), p.constant(weight)), p.subtract(point, p.constant(nodes.get(i))));
  }

  private Fraction term(String i) {
    return fractions.of(
        p.multiply(value(i), entry("weight", i)), p.subtract(point, entry("node", i)));
  }

  private Fraction withRest(int group, Fraction sum) {
    return fractions.addEach(sum, size - size % group, size, this::term);
  }

  /**
   * For the nodes c + z and c - z, with the weights w and ew for a sign e, and t = x - c, the two
   * terms add up to (w (y + e y') t + w z (y - e y')) / (t^2 - z^2). The sign is positive only in a
   * progression of odd length.
   */
  private Fraction mirrored() {
    Value t = p.named("t", p.multiplier(p.subtract(point, centre())));
    Value square = p.named("square", p.multiply(t, t));
    Fraction sum =
        fractions.loop(
            size / 2,
            1,
            2,
            i -> {
              IntFunction<Value> pair =
                  k ->
                      p.read(
                          p.table("pair") + "[" + Indexing.plus(i, size / 2 * k) + "]", MULTIPLIER);
              Value first = value(Indexing.opposite(plan.spacing(), size, i, 0));
              Value second = value(Indexing.opposite(plan.spacing(), size, i, 1));
              Value plus = p.add(p.named("y", first), p.named("y", second));
              Value minus = p.subtract(first, second);
              boolean even = size % 2 == 0;
              return fractions.of(
                  p.add(
                      p.multiply(p.multiply(pair.apply(0), t), even ? minus : plus),
                      p.multiply(pair.apply(1), even ? plus : minus)),
                  p.subtract(square, pair.apply(2)));
            });
    return fractions.addEach(sum, size / 2, size - size / 2, this::term);
  }

  private Value centre() {
    Field<BigInteger> field = p.lowering.field;
    return plan.spacing() == Spacing.PROGRESSION
        ? p.constant(field.divide(field.add(nodes.get(0), nodes.get(size - 1)), BigInteger.TWO))
        : p.zero();
  }

  /** Returns the program that tabulates w, w z and z^2 for pair i of opposite nodes. */
  public Program putPair() {
    String i = Indexing.opposite(plan.spacing(), size, "i", 0);
    Value w = entry("weight", i);
    Value z = p.named("z", p.subtract(entry("node", i), centre()));
    p.store("table[i]", w, MULTIPLIER);
    p.store("table[i + " + size / 2 + "]", p.multiply(w, z), MULTIPLIER);
    p.store("table[i + " + size / 2 * 2 + "]", p.multiply(z, z), MULTIPLIER);
    return p.build();
  }

  /**
   * Within a triple, the denominator and the cofactor of each value are known polynomials in x.
   * From prepared coefficients each takes half a reduction, which makes seven and not nine.
   */
  private Fraction triple(String i) {
    Value x = p.named("x1", p.multiplier(point));
    Value square = p.named("x2", p.multiply(x, x));
    BiFunction<Integer, Value, Value> polynomial =
        (row, higher) -> {
          IntFunction<String> entry = k -> p.table("triple") + "[" + tripleIndex(i, row, k) + "]";
          return p.reducedBy(
              ((NarrowLowering) p.lowering)::reducePrepared,
              p.sum(
                  List.of(
                      p.read(entry.apply(0), MULTIPLIER),
                      p.multiply(p.read(entry.apply(1), REDUCED), x),
                      p.multiply(p.read(entry.apply(2), REDUCED), square),
                      higher)));
        };
    List<Value> terms = new ArrayList<>();
    for (int node = 0; node < 3; node++) {
      Value cofactor = p.named("cofactor", polynomial.apply(node, p.zero()));
      terms.add(p.multiply(value(Indexing.plus(i, node)), cofactor));
    }
    return fractions.of(p.sum(terms), polynomial.apply(3, p.named("x3", p.multiply(square, x))));
  }

  /**
   * The table has a row for each cofactor and one for the denominator. An index is i plus a
   * constant, since JDK 17 checks the range of 3 i in every round.
   */
  private String tripleIndex(String i, int row, int power) {
    return Indexing.plus(i, (size - size % 3) * row + power);
  }

  /** Returns the program that tabulates those coefficients for the triple at i. */
  public Program putTriple() {
    for (int row = 0; row < 4; row++) {
      List<Value> f = List.of(row < 3 ? entry("weight", Indexing.plus("i", row)) : p.one());
      for (int node = 0; node < 3; node++) {
        f = node == row ? f : timesGap(f, entry("node", Indexing.plus("i", node)));
      }
      for (int k = 0; k < 3; k++) {
        String target = "table[" + tripleIndex("i", row, k) + "] = ";
        String word = ((NarrowLowering) p.lowering).prepared(k == 0);
        p.output(target + word + ";", f.get(k), k == 0 ? MULTIPLIER : REDUCED);
      }
    }
    return p.build();
  }

  /** Multiplies a polynomial by x - node. */
  private List<Value> timesGap(List<Value> f, Value node) {
    List<Value> product = new ArrayList<>(List.of(p.zero()));
    product.addAll(f);
    for (int k = 0; k < f.size(); k++) {
      product.set(k, p.subtract(product.get(k), p.multiply(f.get(k), p.multiplier(node))));
    }
    return product;
  }

  /**
   * The runtime's {@link dev.interp.support.Cofactors} finds all that depends on x alone, for
   * groups of five nodes, which leaves one multiplication for each value.
   */
  private Fraction lanes() {
    Value x1 = p.named("x1", p.multiplier(point));
    Value x2 = p.named("x2", p.multiply(x1, x1));
    Value square = p.multiply(x1, point);
    Value cube = p.multiply(x2, point);
    p.store("long first", point, CANONICAL);
    p.store("long square", square, REDUCED);
    p.store("long cube", cube, REDUCED);
    p.store("long fourth", p.multiply(x2, square), REDUCED);
    p.verbatim("double[] row = cofactors().at(first, square, cube, fourth);");
    Value fifth = p.named("fifth", p.multiply(x2, cube));
    int groups = size / LANE_GROUP;
    Interval entries = Interval.upTo(p.lowering.reduced().size());
    Function<String, Value> entry =
        index -> p.read("dev.interp.support.Cofactors.read(row[" + index + "])", entries);
    return fractions.loop(
        groups,
        1,
        1,
        i -> {
          List<Value> terms = new ArrayList<>();
          for (int node = 0; node < LANE_GROUP; node++) {
            String index = Indexing.plus(i, node * groups);
            terms.add(p.multiply(value(index), entry.apply(index)));
          }
          Value lower = entry.apply(Indexing.plus(i, LANE_GROUP * groups));
          return fractions.of(p.sum(terms), p.add(lower, fifth));
        });
  }
}
