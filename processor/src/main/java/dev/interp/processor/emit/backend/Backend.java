package dev.interp.processor.emit.backend;

import dev.interp.field.Rational;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.emit.template.PolyTemplate;
import dev.interp.processor.emit.template.SubsetTemplate;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.BigIntegers;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.arithmetic.WordArithmetic;
import dev.interp.processor.plan.scheme.BasisPlan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a class's members do in one kind of field. The templates in {@code emit.template} give the
 * signatures and the Javadoc.
 *
 * @param <E> the type of the field's elements
 */
public abstract class Backend<E> {
  static final String SUPPORT = "dev.interp.support.";

  /** Fewer products on longs are done before a second thread has started, or a lambda is linked. */
  private static final int WORTH_A_POOL = 1 << 16;

  public final Plan<E> plan;
  public final Members members;
  final Literals<E> literals;

  Backend(Plan<E> plan, Literals<E> literals) {
    this.plan = plan;
    this.literals = literals;
    members =
        new Members(plan.declaration().identity().className(), literals.type, plan.standalone());
  }

  /** Returns the back end of a plan, with all that its members may use on offer. */
  public static Backend<?> of(Plan<?> plan, int release) {
    Backend<?> backend;
    if (plan.arithmetic() instanceof WordArithmetic word) {
      backend = new WordBackend(plan.withElements(Long.class), word);
    } else if (plan.arithmetic() instanceof BigIntegers big) {
      backend = new BigBackend(plan.withElements(BigInteger.class), big);
    } else if (plan.arithmetic() instanceof LimbArithmetic limbs) {
      backend = new LimbBackend(plan.withElements(BigInteger.class), limbs);
    } else if (plan.arithmetic() instanceof LargeCarryLess large) {
      backend = new LargeBinaryBackend(plan.withElements(BigInteger.class), large);
    } else {
      backend = new RationalBackend(plan.withElements(Rational.class));
    }
    backend.members.use(plan.basis().isPresent() ? SubsetTemplate.class : PolyTemplate.class);
    if (plan.standalone()) {
      backend.members.target(release);
    }
    backend.offerTables();
    backend.prepare();
    return backend;
  }

  /** Adds {@code MODULUS}, if the field has one, and offers what the field's members use. */
  abstract void prepare();

  /** Returns an expression for the runtime's field. */
  abstract String field();

  /** Returns an expression that makes a table with a closed form. */
  abstract String compute(TablePlan<E> table);

  /** Returns whether the class finds these weights without the runtime. */
  boolean computes(TablePlan<E> weights) {
    return false;
  }

  /** Returns the body of a public method, given as its template has it. */
  public String body(JavaMethod member) {
    return switch (member.name()) {
      case "nodes", "weights", "targets" -> member.body();
      case "evaluate" -> "return polynomial().evaluate(x);\n";
      case "evaluateAll" -> largeBatch(false) + member.body();
      case "evaluateAllParallel" -> parallelBatch(member);
      case "coefficients" ->
          plan.basis().isPresent() ? delegate(member) : "return coefficientTable().clone();\n";
      default -> delegate(member);
    };
  }

  /** Returns what a method does before these checks of its arguments. */
  public final String shortcut(JavaMethod member, String checks) {
    return plan.basis()
        .flatMap(BasisPlan::subsets)
        .map(subsets -> SubsetSupply.shortcut(member, subsets, checks))
        .orElse("");
  }

  /** Adds the members that only this kind of field has. */
  public void addExtras(Consumer<String> fromTemplate) {}

  /** Returns the name under which users call a template's method, which has no overloads. */
  public static String publicName(String name) {
    return name.replaceFirst("(Subset|Packed|Shards?)$", "");
  }

  /** Returns the name of the exception for values that disagree. */
  public final String exception() {
    String name = "InconsistentValuesException";
    return plan.standalone() ? members.nestedName(name) : "dev.interp." + name;
  }

  private static String delegate(JavaMethod member) {
    return (member.result().equals("void") ? "" : "return ")
        + "basis().%s(%s);\n".formatted(publicName(member.name()), member.arguments());
  }

  /** Returns the type of {@code polynomial()}. */
  public String polynomialType() {
    return "dev.interp.poly.Poly<E>";
  }

  /** Returns an expression that makes the polynomial as a runtime object. */
  public String newPolynomial() {
    return "dev.interp.poly.Poly.of(" + field() + ", java.util.List.of(coefficientTable()))";
  }

  /** Returns a call that evaluates a whole batch in the runtime. */
  String runtimeBatch(boolean parallel) {
    return SUPPORT + "Bulk.evaluateByTrees(polynomial(), xs, out, " + parallel + ")";
  }

  private String parallelBatch(JavaMethod member) {
    int degree = ((PolyDeclaration<E>) plan.declaration()).degree();
    int products = literals.type.equals("long") ? WORTH_A_POOL : WORTH_A_POOL / 32;
    String sequential =
        "if (xs.length <= %s) {\n  evaluateAll(xs, out);\n  return;\n}\n"
            .formatted(products / (degree + 8));
    return sequential
        + (plan.standalone()
            ? member.body()
            : largeBatch(true)
                + SUPPORT
                + "Bulk.evaluateAllParallel("
                + evaluator()
                + ", DEGREE, xs, out);\n");
  }

  /** A new JVM would take 20 ms to link a lambda. */
  private String evaluator() {
    boolean onLongs = literals.type.equals("long");
    return "new java.util.function.%s() {\n  @Override\n  public E %s(E x) {\n    return evaluate(x);\n  }\n}"
        .formatted(
            onLongs ? "LongUnaryOperator" : "UnaryOperator<E>", onLongs ? "applyAsLong" : "apply");
  }

  private String largeBatch(boolean parallel) {
    Evaluation<E> evaluation = plan.evaluation().orElseThrow();
    return evaluation.usesRuntimeBatches()
        ? "if (xs.length >= %s) {\n  %s;\n  return;\n}\n"
            .formatted(evaluation.runtimeBatch(), runtimeBatch(parallel))
        : "";
  }

  /** Returns the coefficients as their table holds them. */
  List<E> storedCoefficients(Evaluation<E> evaluation) {
    return evaluation.coefficients();
  }

  private void offerTables() {
    members.alias("size()", "SIZE");
    members.alias("targetCount()", "TARGET_COUNT");
    members.alias("threshold()", "THRESHOLD");
    plan.evaluation()
        .ifPresent(part -> literals.offerTable(members, "coefficient", storedCoefficients(part)));
    plan.nodes().ifPresent(part -> offerTable("node", part.nodes()));
    plan.nodes().ifPresent(part -> offerTable("weight", part.weights()));
    plan.basis().flatMap(BasisPlan::targets).ifPresent(table -> offerTable("target", table));
    members.lazy("basis", SUPPORT + "Basis<E,E[]>", this::newBasis);
  }

  private void offerTable(String name, TablePlan<E> table) {
    if (table instanceof TablePlan.Stored<E> stored) {
      literals.offerTable(members, name, stored.entries());
    } else {
      members.lazy(name + "Table", "E[]", () -> compute(table));
    }
  }

  /** The runtime knows the closed forms of weights too, but a class's own loops start sooner. */
  private String newBasis() {
    NodePlan<E> on = plan.nodes().orElseThrow();
    String basis = SUPPORT + "Basis.of(" + field() + ", nodeTable())";
    basis +=
        on.weights() instanceof TablePlan.Stored || computes(on.weights())
            ? ".weights(weightTable())"
            : "";
    if (plan.declaration() instanceof BasisDeclaration<E> declared) {
      basis += declared.targets().isEmpty() ? "" : ".at(targetTable())";
      basis += declared.degree() == on.size() - 1 ? "" : ".degree(" + declared.degree() + ")";
    }
    return basis;
  }
}
