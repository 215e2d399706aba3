package dev.interp.processor.emit.backend;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.interp.method.Weights;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.lower.scheme.LagrangeScheme;
import dev.interp.processor.lower.scheme.SubsetScheme;
import dev.interp.processor.plan.scheme.SubsetPlan;
import dev.interp.processor.program.Program;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** What the templates on subsets leave to the compiler. */
record SubsetSupply<E>(CompiledBackend<E> backend, SubsetPlan<E> plan) {
  /** Among many targets, the weights of a larger subset may be worth the runtime's trees. */
  private static final int LARGEST_SUBSET = 1024;

  /** Returns the body of a member on subsets, and nothing for any other. */
  static Optional<String> body(JavaMethod member, SubsetPlan<?> plan, boolean standalone) {
    boolean large = !standalone && plan.declared().size() > LARGEST_SUBSET;
    String handOver =
        "if (present.length > "
            + LARGEST_SUBSET
            + ") {\n  return basis().lagrange(present, x);\n}\n";
    return switch (member.name()) {
      case "lagrangeSubset" -> Optional.of((large ? handOver : "") + member.body());
      case "recover", "recoverAll" -> Optional.of(member.body());
      default -> Optional.empty();
    };
  }

  /** Returns the way of exactly enough values. The JIT unrolls checks whose length it knows. */
  static String shortcut(JavaMethod member, SubsetPlan<?> plan, String checks) {
    if (!plan.isUnrolled() || !member.name().matches("recover|lagrangeSubset")) {
      return "";
    }
    boolean recovers = member.name().equals("recover");
    return "if (present.length == THRESHOLD%s) {\n%s  return %sExactly(%s);\n}\n"
        .formatted(
            recovers ? " && values.length == THRESHOLD" : "",
            checks.indent(2),
            Backend.publicName(member.name()),
            member.arguments());
  }

  void offer() {
    Members members = backend.members;
    offerDeclared();
    offerException();
    members.lazy("slotTable", "int[]", () -> "makeSlots(declaredTable())");
    supply("recoverExactly", SubsetScheme::recover);
    supply("lagrangeExactly", SubsetScheme::lagrange);
    supply("valueAt", SubsetScheme::valueAt);
    supply("multiplyGaps", SubsetScheme::gaps);
    supply("multiplyByNodes", SubsetScheme::byNodes);
    backend.supply("lagrangeAt", LagrangeScheme::atPlaces);
    if (plan.chunks() > 0) {
      supply("weigh", SubsetScheme::weights);
      members.alias("chunkCount()", plan.chunks());
      members.alias("chunkBits()", plan.chunkBits());
      members.lazy("subsetWeightTable", "E[]", () -> "makeSubsetWeights(declaredWeightTable())");
    }
  }

  private void supply(String name, Function<SubsetScheme, Program> scheme) {
    backend.supply(name, p -> scheme.apply(new SubsetScheme(p, plan)));
  }

  private void offerDeclared() {
    Members members = backend.members;
    List<E> declared = plan.declared();
    if (declared.size() == backend.plan.nodes().orElseThrow().size()) {
      members.alias("declaredCount()", "SIZE");
      members.alias("declaredTable()", "nodeTable()");
      members.alias("declaredWeightTable()", "weightTable()");
    } else {
      members.alias("declaredCount()", declared.size());
      members.lazy("declaredTable", "E[]", () -> "makeDeclared()");
      if (plan.chunks() > 0) {
        List<E> weights = Weights.of(backend.plan.field(), declared);
        backend.literals.offerTable(members, "declaredWeight", weights);
      }
    }
    if (plan.isConsecutive()) {
      String first = backend.literals.of(declared.get(0));
      String offset = first.equals("0") ? "" : " - " + first;
      members.supply(
          "place",
          () ->
              """
              long offset = node%s;
              if (offset >= 0 && offset < declaredCount()) {
                return (int) offset;
              }
              offset = element(node)%s;
              return offset >= 0 && offset < declaredCount() ? (int) offset : -1;
              """
                  .formatted(offset, offset));
    }
  }

  /** To verify a class that made the runtime's exception itself, the JVM would load that one. */
  private void offerException() {
    String name = backend.exception();
    backend.members.alias(
        "inconsistent",
        backend.plan.standalone() ? "new " + name : Backend.SUPPORT + "Checks.inconsistent");
    backend.members.offerClass(
        name,
        () ->
            TypeSpec.classBuilder(name)
                .addJavadoc("Thrown when values disagree, or too many are wrong to mend them.\n")
                .addModifiers(Modifier.PUBLIC)
                .superclass(IllegalArgumentException.class)
                .addField(
                    FieldSpec.builder(long.class, "serialVersionUID")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("1L")
                        .build())
                .addMethod(
                    MethodSpec.constructorBuilder()
                        .addParameter(String.class, "message")
                        .addStatement("super(message)")
                        .build()));
  }
}
