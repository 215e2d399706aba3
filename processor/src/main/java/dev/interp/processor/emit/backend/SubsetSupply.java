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
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** What the templates on subsets leave to the compiler. */
record SubsetSupply<E>(CompiledBackend<E> backend, SubsetPlan<E> plan) {
  /** Among many targets, the weights of a larger subset may be worth the runtime's trees. */
  private static final int LARGEST_SUBSET = 1024;

  /** Returns the body of a member on subsets, and nothing for any other. */
  static Optional<String> body(JavaMethod member, SubsetPlan<?> plan, boolean standalone) {
    String when = "if (present.length %s) {\n  return %s(" + member.arguments() + ");\n}\n";
    String before = "";
    if (member.name().equals("lagrangeSubset")) {
      before += plan.isUnrolled() ? when.formatted("== THRESHOLD", "lagrangeExactly") : "";
      if (!standalone && plan.declared().size() > LARGEST_SUBSET) {
        before += when.formatted("> " + LARGEST_SUBSET, "basis().lagrange");
      }
    } else if (member.name().equals("recover")) {
      String exact = "== THRESHOLD && values.length == THRESHOLD";
      before += plan.isUnrolled() ? when.formatted(exact, "recoverExactly") : "";
    } else if (!member.name().equals("recoverAll")) {
      return Optional.empty();
    }
    return Optional.of(before + member.body());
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
    if (declared.get(0) instanceof Long first
        && IntStream.range(0, declared.size()).allMatch(i -> declared.get(i).equals(first + i))) {
      String offset = first == 0 ? "" : " - " + backend.literals.of(declared.get(0));
      members.supply(
          "place",
          () ->
              "long offset = element(node)"
                  + offset
                  + ";\nreturn offset >= 0 && offset < declaredCount() ? (int) offset : -1;\n");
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
