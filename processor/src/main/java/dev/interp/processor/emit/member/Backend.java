package dev.interp.processor.emit.member;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.interp.poly.Poly;
import dev.interp.processor.emit.source.Guards;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TablePlan;
import dev.interp.processor.plan.scheme.TargetPlan;
import dev.interp.support.Basis;
import dev.interp.support.Bulk;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The method bodies that depend on the kind of field. {@link PolyMembers}, {@link NodeMembers} and
 * {@link BasisMembers} give the signatures, whose parameters are {@code x}, {@code xs}, {@code
 * values} and {@code out}.
 *
 * @param <E> the type of the field's elements
 */
public abstract class Backend<E> {
  public static final CodeBlock NOTHING = CodeBlock.of("");

  public final Plan<E> plan;
  public final Members members;
  public final Literals<E> literals;
  public final TypeName element;
  public final TypeName array;
  public final Guards guards;

  public Backend(Plan<E> plan, Literals<E> literals, Members members) {
    this.plan = plan;
    this.literals = literals;
    this.members = members;
    guards = new Guards(members);
    element = literals.type;
    array = ArrayTypeName.of(element);
  }

  /** Adds {@code MODULUS}, if the field has one. */
  public abstract void addModulus();

  /** Returns the first argument of {@link Basis#of}. */
  public abstract CodeBlock basisField();

  /** Returns an expression that makes the polynomial as a runtime object. */
  public abstract CodeBlock newPolynomial(Evaluation<E> evaluation);

  public abstract CodeBlock evaluate(Evaluation<E> evaluation);

  public abstract CodeBlock interpolate(NodePlan<E> nodes);

  /** Returns an expression that makes a table with a closed form. */
  protected abstract CodeBlock compute(TablePlan<E> table);

  /** Returns the body of {@code lagrange} on all the nodes. */
  public CodeBlock lagrange(NodePlan<E> nodes) {
    return statement("return $L.lagrange(x)", basis());
  }

  /** Returns the body of {@code interpolateAll}. */
  public CodeBlock interpolateAll(NodePlan<E> nodes) {
    return statement("$L.interpolateAll(columns, x, out)", basis());
  }

  /** Returns the body of {@code extend}. */
  public CodeBlock extend(TargetPlan<E> targets) {
    return statement("$L.extend(values, out)", basis());
  }

  /** Adds the members of a poly that only this kind of field has. */
  public void addPolyExtras(Evaluation<E> evaluation) {}

  /** Adds the members of a basis that only this kind of field has. */
  public void addBasisExtras(NodePlan<E> nodes) {}

  /** Returns a statement that refuses a variable outside the field, if there can be one. */
  public final CodeBlock checkElement(String variable) {
    return plan.declaration().domain() instanceof Domain.BitPatterns<E> binary
        ? guards.element(variable, binary.bits())
        : NOTHING;
  }

  /** Returns the same for an array. */
  public final CodeBlock checkElements(String variable) {
    return plan.declaration().domain() instanceof Domain.BitPatterns<E> binary
        ? guards.elements(variable, binary.bits())
        : NOTHING;
  }

  /** Starts a method with these checks of all that it takes in. */
  public final MethodSpec.Builder checkInputs(MethodSpec.Builder method) {
    for (ParameterSpec parameter : method.build().parameters()) {
      if (parameter.type().equals(element)) {
        method.addCode(checkElement(parameter.name()));
      } else if (parameter.type().equals(array) && !parameter.name().equals("out")) {
        method.addCode(checkElements(parameter.name()));
      }
    }
    return method;
  }

  public TypeName polynomialType() {
    return ParameterizedTypeName.get(ClassName.get(Poly.class), element.box());
  }

  /** Returns an expression for a copy of the canonical coefficients. */
  public CodeBlock copyCoefficients(Evaluation<E> evaluation) {
    return CodeBlock.of("$L.clone()", coefficients(evaluation));
  }

  /** Returns a call that evaluates a whole batch in the runtime. */
  public CodeBlock runtimeBatch(boolean parallel) {
    return CodeBlock.of("$T.evaluateByTrees(polynomial(), xs, out, $L)", Bulk.class, parallel);
  }

  public CodeBlock coefficients(Evaluation<E> evaluation) {
    return table("COEFFICIENTS", evaluation.coefficients());
  }

  public final CodeBlock polynomial(Evaluation<E> evaluation) {
    return members.lazy("Polynomial", polynomialType(), newPolynomial(evaluation));
  }

  public final CodeBlock nodes() {
    return table("Nodes", plan.nodes().orElseThrow().nodes());
  }

  public final CodeBlock weights() {
    return table("Weights", plan.nodes().orElseThrow().weights());
  }

  public final CodeBlock targets() {
    return table("Targets", plan.targets().orElseThrow().targets());
  }

  private CodeBlock table(String name, TablePlan<E> table) {
    return table instanceof TablePlan.Stored<E> stored
        ? table(name.toUpperCase(Locale.ROOT), stored.entries())
        : members.lazy(name, array, () -> compute(table));
  }

  /** Returns a reference to the runtime's {@link Basis}, which knows the closed forms itself. */
  public final CodeBlock basis() {
    NodePlan<E> on = plan.nodes().orElseThrow();
    CodeBlock.Builder value =
        CodeBlock.builder().add("$Z$T.of($L, $L)", Basis.class, basisField(), nodes());
    if (on.weights() instanceof TablePlan.Stored) {
      value.add("$Z.weights($L)", weights());
    }
    if (plan.targets().isPresent()) {
      value.add("$Z.at($L)", targets());
    }
    if (plan.declaration() instanceof BasisDeclaration<E> basis
        && basis.degree() != on.size() - 1) {
      value.add("$Z.degree($L)", basis.degree());
    }
    TypeName type = ParameterizedTypeName.get(ClassName.get(Basis.class), element.box(), array);
    return members.lazy("Basis", type, value.build());
  }

  /** Adds a method that hands its arguments to the one of the same name in the {@link #basis}. */
  public final void delegate(MethodSpec.Builder method) {
    MethodSpec signature = method.build();
    checkInputs(method)
        .addStatement(
            "$L$L.$N($L)",
            signature.returnType().equals(TypeName.VOID) ? "" : "return ",
            basis(),
            signature,
            signature.parameters().stream()
                .map(ParameterSpec::name)
                .collect(Collectors.joining(", ")));
    members.add(method);
  }

  /** Returns a reference to a private array. */
  public final CodeBlock table(String name, List<E> entries) {
    return members.hasField(name)
        ? CodeBlock.of("$L", name)
        : members.field(array, name, literals.table(entries, members));
  }

  public static CodeBlock statement(String format, Object... arguments) {
    return CodeBlock.builder().addStatement(format, arguments).build();
  }
}
