package dev.interp.processor.emit.backend;

import dev.interp.field.Field;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.lower.Encoding;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.lower.ProgramBuilder;
import dev.interp.processor.lower.scheme.ElementScheme;
import dev.interp.processor.lower.scheme.HalvesScheme;
import dev.interp.processor.lower.scheme.HornerScheme;
import dev.interp.processor.lower.scheme.InterpolationScheme;
import dev.interp.processor.lower.scheme.LagrangeScheme;
import dev.interp.processor.lower.scheme.MatrixScheme;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.BasisPlan.Scheme;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Classes that compute themselves whatever their plan does not leave to the runtime. */
abstract class CompiledBackend<E> extends Backend<E> {
  private static final String CHECK_VALUES = "checkLength(\"values\", SIZE, values.length);\n";

  /** For the members that neither branch on values nor index by them. */
  final Lowering secret;

  /** For all the others. */
  private final Lowering fastest;

  CompiledBackend(Plan<E> plan, Literals<E> literals, Lowering secret, Lowering fastest) {
    super(plan, literals);
    this.secret = secret;
    this.fastest = fastest;
  }

  @Override
  void prepare() {
    Stream.of(secret, fastest)
        .distinct()
        .forEach(lowering -> lowering.methods().forEach(members::offer));
    members.alias("zero()", literals.of(plan.field().zero()));
    members.alias("one()", literals.of(plan.field().one()));
    supply("element", ElementScheme::element);
    supply("plus", ElementScheme::plus);
    supply("minus", ElementScheme::minus);
    supply("times", ElementScheme::times);
    supply("toMultipliers", p -> ElementScheme.recode(p, Encoding.CANONICAL, Encoding.MULTIPLIER));
    supply("toCanonical", p -> ElementScheme.recode(p, Encoding.REDUCED, Encoding.CANONICAL));
    supply("putPair", p -> interpolation(p).putPair());
    supply("putTriple", p -> interpolation(p).putTriple());
    Map.of("pair", "makePairs()", "triple", "makeTriples()").forEach(this::derive);
    plan.basis().ifPresent(this::prepare);
  }

  /** A short table is a constant, so that the JIT knows its length. */
  private void derive(String table, String maker) {
    if (plan.nodes().filter(on -> on.size() <= TablePlan.ALWAYS_STORED).isPresent()) {
      members.eager(table, maker);
    } else {
      members.lazy(table + "Table", "E[]", () -> maker);
    }
  }

  private void prepare(BasisPlan<E> basis) {
    int size = plan.nodes().orElseThrow().size();
    int terms = terms();
    // One method serves extend and coefficients, unless they differ in their arithmetic.
    members.supply(
        "applyMatrix",
        () -> secretly("applyMatrix", p -> MatrixScheme.applyMatrix(p, size, terms)));
    supply("applyFastest", p -> MatrixScheme.applyMatrix(p, size, terms));
    supply("dot", p -> MatrixScheme.dot(p, size, terms));
    supply("foldMatrix", p -> halves(p).fold());
    members.lazy("partTable", "E[]", () -> "foldMatrix()");
    members.lazy("extensionTable", "E[]", () -> "toMultipliers(extensionMatrix(), 0)");
    members.lazy("coefficientTable", "E[]", () -> "toMultipliers(coefficientMatrix(), 0)");
    String nodes = basis.subsets().isPresent() ? "declaredTable()" : "nodeTable()";
    members.lazy("multiplierTable", "E[]", () -> "toMultipliers(" + nodes + ".clone(), 0)");
    basis.subsets().ifPresent(subsets -> new SubsetSupply<>(this, subsets).offer());
  }

  /** Offers a template's method as a program. */
  final void supply(String name, Function<ProgramBuilder, Program> scheme) {
    members.supply(name, () -> openly(name, scheme));
  }

  private String openly(String method, Function<ProgramBuilder, Program> scheme) {
    return members.text(method, scheme.apply(new ProgramBuilder(fastest, false)));
  }

  private String secretly(String method, Function<ProgramBuilder, Program> scheme) {
    return members.text(method, scheme.apply(new ProgramBuilder(secret, true)));
  }

  @Override
  public String body(JavaMethod member) {
    if (member.name().equals("interpolate")) {
      return CHECK_VALUES
          + secretly("interpolate", p -> interpolation(p).interpolate(this::weights));
    }
    return plan.basis()
        .flatMap(basis -> basisBody(member, basis))
        .or(() -> polyBody(member))
        .orElseGet(() -> super.body(member));
  }

  private Optional<String> polyBody(JavaMethod member) {
    return plan.evaluation()
        .map(
            how ->
                switch (member.name()) {
                  case "evaluate" ->
                      secretly(
                          "evaluate",
                          p -> HornerScheme.evaluate(p, how, numbers(how.coefficients())));
                  case "coefficients" ->
                      how.loopsOverBlocks()
                          ? openly("coefficients", HornerScheme::coefficients)
                          : null;
                  default -> null;
                });
  }

  private Optional<String> basisBody(JavaMethod member, BasisPlan<E> basis) {
    NodePlan<E> on = plan.nodes().orElseThrow();
    return switch (member.name()) {
      case "lagrange" ->
          Optional.of(
              on.scheme() == NodePlan.Scheme.STRAIGHT_LINE
                  ? openly(
                      "lagrange",
                      p -> LagrangeScheme.straightLine(p, numbers(on.points()), weights()))
                  : openly("lagrange", LagrangeScheme::loop));
      case "interpolateAll" -> Optional.of(member.body()).filter(body -> on.ownColumns());
      case "correct" -> Optional.of(member.body()).filter(body -> basis.correct() == Scheme.LOOPS);
      case "extend" -> own(basis.extend(), "TARGET_COUNT", () -> extend(basis.extend(), member));
      case "quotient" -> own(basis.quotient(), "SIZE", () -> quotient(basis.quotient(), member));
      case "coefficients" ->
          own(basis.coefficients(), "", () -> coefficients(basis.coefficients(), member));
      default ->
          basis.subsets().flatMap(subsets -> SubsetSupply.body(member, subsets, plan.standalone()));
    };
  }

  /** Returns a body after the checks of its lengths, unless the runtime does the work. */
  private static Optional<String> own(Scheme scheme, String outputs, Supplier<String> body) {
    String checkOut =
        outputs.isEmpty() ? "" : "checkLength(\"out\", " + outputs + ", out.length);\n";
    return scheme == Scheme.RUNTIME
        ? Optional.empty()
        : Optional.of(CHECK_VALUES + checkOut + body.get());
  }

  private String extend(Scheme scheme, JavaMethod member) {
    if (scheme == Scheme.HALVES) {
      return secretly("extend", p -> halves(p).extend(terms()));
    }
    if (scheme != Scheme.STRAIGHT_LINE) {
      return scheme == Scheme.MATRIX
          ? "applyMatrix(extensionTable(), values, out);\n"
          : member.body();
    }
    List<Poly<E>> basis = basisPolynomials();
    List<List<BigInteger>> matrix =
        ((BasisDeclaration<E>) plan.declaration())
            .targets().stream()
                .map(x -> numbers(basis.stream().map(f -> f.evaluate(x)).toList()))
                .toList();
    return secretly("extend", p -> MatrixScheme.straightLine(p, matrix));
  }

  private String coefficients(Scheme scheme, JavaMethod member) {
    if (scheme == Scheme.LOOPS) {
      return member.body();
    }
    String apply = secret.equals(fastest) ? "applyMatrix" : "applyFastest";
    return "E[] out = new E[SIZE];\n"
        + (scheme == Scheme.MATRIX
            ? apply + "(coefficientTable(), values, out);\n"
            : openly("coefficients", p -> MatrixScheme.straightLine(p, coefficientMatrix())))
        + "return out;\n";
  }

  private String quotient(Scheme scheme, JavaMethod member) {
    List<BigInteger> nodes = numbers(plan.nodes().orElseThrow().points());
    return scheme == Scheme.LOOPS
        ? member.body()
        : openly("quotient", p -> MatrixScheme.quotient(p, nodes, coefficientMatrix()));
  }

  private List<List<BigInteger>> coefficientMatrix() {
    List<Poly<E>> basis = basisPolynomials();
    return IntStream.range(0, basis.size())
        .mapToObj(k -> numbers(basis.stream().map(f -> f.coefficients().get(k)).toList()))
        .toList();
  }

  private List<Poly<E>> basisPolynomials() {
    Field<E> field = plan.field();
    List<E> nodes = plan.nodes().orElseThrow().points();
    return nodes.stream()
        .map(node -> nodes.stream().map(x -> x.equals(node) ? field.one() : field.zero()).toList())
        .map(unit -> Poly.interpolate(field, nodes, unit))
        .toList();
  }

  private int terms() {
    return Math.min(MatrixScheme.LONGEST_ROUND, plan.arithmetic().terms());
  }

  private HalvesScheme halves(ProgramBuilder p) {
    BasisPlan<E> basis = plan.basis().orElseThrow();
    int count = basis.targets().orElseThrow().size();
    return new HalvesScheme(p, plan.nodes().orElseThrow(), basis.targetSpacing(), count);
  }

  private InterpolationScheme interpolation(ProgramBuilder p) {
    NodePlan<E> on = plan.nodes().orElseThrow();
    return new InterpolationScheme(p, on, numbers(on.points()));
  }

  private List<BigInteger> weights() {
    return numbers(((TablePlan.Stored<E>) plan.nodes().orElseThrow().weights()).entries());
  }

  /** Returns a view of canonical elements as numbers. */
  final List<BigInteger> numbers(List<E> elements) {
    return new java.util.AbstractList<>() {
      @Override
      public BigInteger get(int i) {
        return Numbers.canonical(plan.declaration().domain(), elements.get(i)).numerator();
      }

      @Override
      public int size() {
        return elements.size();
      }
    };
  }

  @Override
  final boolean computes(TablePlan<E> weights) {
    return weights instanceof TablePlan.RecurrenceWeights;
  }

  @Override
  final String compute(TablePlan<E> table) {
    if (table instanceof TablePlan.Recurrence<E> rule) {
      String entries =
          call("recurrence", rule.size() + ", ", List.of(rule.first(), rule.ratio(), rule.step()));
      return rule.bitReversed() ? "bitReversed(" + entries + ")" : entries;
    }
    if (table instanceof TablePlan.Counting<E> range) {
      return call("counting", range.size() + ", ", List.of(range.first()));
    }
    return weights(((TablePlan.RecurrenceWeights<E>) table).ratio());
  }

  /**
   * The map from each node to the next multiplies every difference by the ratio r, so w_(i+1) / w_i
   * is (x_i - x_last) / (r^(n-2) (x_(i+1) - x_0)). With the product P of all x_j - x_0, w_0 is
   * (-1)^(n-1) / P. The template multiplies by the factors of P that lie among the nodes whose
   * weights it computes, so it starts from w_0 over those.
   */
  private String weights(E ratio) {
    Field<E> field = plan.field();
    List<E> nodes = plan.nodes().orElseThrow().points();
    int n = nodes.size();
    int count = ratio.equals(field.one()) ? (n + 1) / 2 : n;
    E within = gapProduct(nodes.subList(1, count), nodes.get(0));
    E beyond = gapProduct(nodes.subList(count, n), nodes.get(0));
    E constant = field.inverse(field.multiply(field.multiply(within, within), beyond));
    E first = n % 2 == 0 ? field.negate(constant) : constant;
    return call("recurrenceWeights", count + ", ", List.of(first, field.power(ratio, 2L - n)));
  }

  private E gapProduct(List<E> nodes, E origin) {
    Field<E> field = plan.field();
    return nodes.stream().map(x -> field.subtract(x, origin)).reduce(field.one(), field::multiply);
  }

  private String call(String method, String before, List<E> arguments) {
    return arguments.stream()
        .map(literals::of)
        .collect(Collectors.joining(", ", method + "(" + before, ")"));
  }
}
