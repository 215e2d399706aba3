package dev.interp.processor.lower.scheme;

import static dev.interp.processor.lower.Encoding.CANONICAL;
import static dev.interp.processor.lower.Encoding.MULTIPLIER;
import static dev.interp.processor.lower.Encoding.REDUCED;

import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.Value;
import dev.interp.processor.lower.scheme.FractionScheme.Fraction;
import dev.interp.processor.plan.scheme.SubsetPlan;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The loops on a subset of the declared nodes, which are known by their places among those.
 *
 * <p>A node's weight in a subset is its weight among all nodes times its gaps to the absent ones.
 * With the subset as a bit mask, cut into chunks, a table has the product of those gaps for each
 * value of each chunk. So a weight takes one entry for each chunk, and no inversion.
 */
public record SubsetScheme(ProgramBuilder p, SubsetPlan<?> plan) {
  /** Returns {@code recoverExactly}. */
  public Program recover() {
    FractionScheme fractions = new FractionScheme(p);
    List<Value> weights = weightsOfPresent();
    Value point = p.named("point", p.argument("x"));
    IntFunction<Fraction> term =
        i ->
            fractions.of(
                p.multiply(p.secret("values[" + i + "]"), weights.get(i)),
                p.subtract(point, present(i)));
    return p.build(fractions.tree(term, 0, plan.threshold()).numerator());
  }

  /** Returns {@code lagrangeExactly}. */
  public Program lagrange() {
    List<Value> weights = weightsOfPresent();
    boolean scaled = !p.lowering.scale.equals(BigInteger.ONE);
    Value point = p.named("point", p.multiplier(p.argument("x")));
    List<Value> gaps =
        IntStream.range(0, weights.size())
            .mapToObj(i -> p.subtract(point, scaled ? node("p" + i) : present(i)))
            .toList();
    return LagrangeScheme.fromGaps(p, gaps, weights);
  }

  /** Returns a present node. Among small consecutive ones, its place bounds it. */
  private Value present(int i) {
    int count = plan.declared().size();
    if (plan.isConsecutive()
        && plan.declared().get(0) instanceof Long first
        && first >>> Integer.SIZE == 0) {
      Interval range =
          new Interval(BigInteger.valueOf(first), BigInteger.valueOf(first + count - 1));
      return p.read("(p" + i + " + " + first + "L)", range);
    }
    return p.argument("present[" + i + "]");
  }

  private List<Value> weightsOfPresent() {
    List<String> places = IntStream.range(0, plan.threshold()).mapToObj(i -> "p" + i).toList();
    for (int i = 0; i < places.size(); i++) {
      p.verbatim("int " + places.get(i) + " = place(present[" + i + "]);");
    }
    p.verbatim("long mask = 1L << " + String.join(" | 1L << ", places) + ";");
    p.verbatim(
        "if ((%s) < 0 || Long.bitCount(mask) != THRESHOLD) {\n  throw stranger(present);\n}"
            .formatted(String.join(" | ", places)));
    findRows();
    return places.stream().map(this::weight).toList();
  }

  private void findRows() {
    int rows = 1 << plan.chunkBits();
    for (int chunk = 0; chunk < plan.chunks(); chunk++) {
      String bits = chunk == 0 ? "mask" : "(mask >>> " + chunk * plan.chunkBits() + ")";
      String row = "((int) %s & %s) * %s".formatted(bits, rows - 1, plan.declared().size());
      int start = chunk * rows * plan.declared().size();
      p.verbatim("int row" + chunk + " = " + Indexing.plus(row, start) + ";");
    }
  }

  private Value weight(String place) {
    return weight(place, 0, plan.chunks());
  }

  /** The first chunk is canonical, and the others are multipliers. */
  private Value weight(String place, int from, int to) {
    if (to - from > 1) {
      return p.multiply(weight(place, from, (from + to) / 2), weight(place, (from + to) / 2, to));
    }
    String entry = p.table("subsetWeight") + "[row" + from + " + " + place + "]";
    return p.read(entry, from == 0 ? CANONICAL : MULTIPLIER);
  }

  /** Returns {@code weigh} from that table. */
  public Program weights() {
    p.verbatim("long mask = 0;\nfor (int place : places) {\n  mask |= 1L << place;\n}");
    findRows();
    p.verbatim("E[] weights = new E[places.length];");
    p.forEach(
        Indexing.range(0, "places.length", 1),
        () -> {
          p.verbatim("int place = places[i];");
          p.store("weights[i]", weight("place"), CANONICAL);
        });
    p.verbatim("return weights;");
    return p.build();
  }

  /** Returns {@code multiplyGaps}, whose products do not wait for each other. */
  public Program gaps() {
    Value from = p.pin("other", node("place"));
    p.forEach(
        Indexing.range("from", "to", 1),
        () -> {
          Value gap = p.subtract(node("places[i]"), from);
          p.store("products[i]", p.multiply(p.read("products[i]", REDUCED), gap), REDUCED);
        });
    return p.build();
  }

  /** Returns {@code valueAt}. */
  public Program valueAt() {
    FractionScheme fractions = new FractionScheme(p);
    Value point = p.named("point", p.multiplier(p.argument("x")));
    Function<String, Fraction> term =
        i ->
            fractions.of(
                p.read("terms[" + i + "]", CANONICAL),
                p.subtract(point, node("places[" + i + "]")));
    int count = plan.threshold();
    Fraction sum =
        count <= SubsetPlan.UNROLLED
            ? fractions.tree(i -> term.apply("" + i), 0, count)
            : fractions.loop(count, 1, 2, term);
    return p.build(sum.numerator());
  }

  /** Returns {@code multiplyByNodes}. */
  public Program byNodes() {
    p.forEach(
        Indexing.range(0, "terms.length", 1),
        () ->
            p.store(
                "terms[i]",
                p.multiply(p.read("terms[i]", CANONICAL), node("places[i]")),
                CANONICAL));
    return p.build();
  }

  private Value node(String place) {
    return p.read(p.table("multiplier") + "[" + place + "]", MULTIPLIER);
  }
}
