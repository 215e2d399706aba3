package dev.interp.processor.emit.backend;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.interp.field.BigFp;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.template.BigTemplate;
import dev.interp.processor.lower.arithmetic.LimbLowering;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.support.Limbs;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Classes modulo a prime above 2^64: their own multiplication, driven by the runtime's loops. */
final class LimbBackend extends ObjectBackend<BigInteger> {
  private final LimbArithmetic arithmetic;

  LimbBackend(Plan<BigInteger> plan, LimbArithmetic arithmetic) {
    super(plan, new Literals.Integers(), "integers");
    this.arithmetic = arithmetic;
  }

  @Override
  void prepare() {
    members.use(BigTemplate.class);
    members.addConstant("E", "MODULUS", literals.of(arithmetic.prime()), "The prime.");
    members.lazy("field", BigFp.class.getName(), () -> SUPPORT + "Fields.prime(MODULUS)");
    String shape = "(MODULUS, " + arithmetic.count() + ", " + arithmetic.width() + ")";
    String unrolled = members.nestedName("Unrolled");
    members.offerClass(unrolled, () -> unrolled(unrolled, shape));
    String limbs =
        arithmetic.isUnrolled() ? unrolled + ".make()" : "new " + SUPPORT + "Limbs" + shape;
    String poly = SUPPORT + "LimbPoly";
    members.lazy("horner", poly, () -> "new " + poly + "(" + limbs + ", coefficientTable())");
    String basis = SUPPORT + "LimbFormula";
    members.lazy(
        "formula",
        basis,
        () ->
            plan.nodes().orElseThrow().scheme() == NodePlan.Scheme.FOLDING
                ? basis + ".folding(" + limbs + ", nodeTable())"
                : basis + ".fractions(" + limbs + ", nodeTable(), weightTable())");
  }

  private TypeSpec.Builder unrolled(String name, String shape) {
    JavaMethod multiplyAdd =
        new JavaMethod(
            "Sets out = (a - b) c / 2^%s + d modulo the prime, one column of products at a time."
                .formatted(arithmetic.count() * arithmetic.width()),
            "void",
            "multiplyAdd",
            List.of("long[] a", "long[] b", "long[] c", "long[] d", "long[] out"),
            members
                .text("multiplyAdd", LimbLowering.multiplyAdd(arithmetic))
                .replace("E ", "long "));
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE)
        .superclass(Limbs.class)
        .addMethod(MethodSpec.constructorBuilder().addStatement("super$L", shape).build())
        .addMethod(
            MethodSpec.methodBuilder("make")
                .addJavadoc(
                    "Spares the other members loading this class, as a constructor would not.\n")
                .addModifiers(Modifier.STATIC)
                .returns(Limbs.class)
                .addStatement("return new $L()", name)
                .build())
        .addMethod(
            members
                .spec(multiplyAdd)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .build());
  }

  @Override
  String field() {
    return "field()";
  }

  @Override
  public String body(JavaMethod member) {
    return switch (member.name()) {
      case "evaluate" -> "return horner().evaluate(x);\n";
      case "interpolate", "interpolatePacked" ->
          "return formula().interpolate(" + member.arguments() + ");\n";
      default -> super.body(member);
    };
  }

  @Override
  public void addExtras(Consumer<String> fromTemplate) {
    BigBackend.packedMembers(plan).forEach(fromTemplate);
  }
}
