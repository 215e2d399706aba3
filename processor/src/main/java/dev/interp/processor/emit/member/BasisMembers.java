package dev.interp.processor.emit.member;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;

/** The public members that only a basis has. */
record BasisMembers<E>(Backend<E> backend, BasisDeclaration<E> basis) {
  void add(NodePlan<E> nodes) {
    Members members = backend.members;
    TypeName element = backend.element;
    TypeName array = backend.array;
    members.add(
        method(array, "lagrange", "Returns every basis polynomial at x.")
            .addParameter(element, "x")
            .addCode(backend.lagrange(nodes)));
    members.add(
        method(array, "lagrange", "Returns the basis polynomials of the present nodes at x.")
            .addParameter(array, "present")
            .addParameter(element, "x")
            .addCode(backend.checkElements("present"))
            .addCode(backend.checkElement("x"))
            .addStatement("return $L.lagrange(present, x)", backend.basis()));
    members.add(
        method(array, "coefficients", "Returns SIZE coefficients, lowest power first.")
            .addParameter(array, "values")
            .addCode(backend.checkElements("values"))
            .addStatement("return $L.coefficients(values)", backend.basis()));
    members.add(
        method(
                element,
                "recover",
                "Returns the value at x from the values at "
                    + (basis.degree() + 1)
                    + " or more present nodes, which must agree.")
            .addParameter(array, "present")
            .addParameter(array, "values")
            .addParameter(element, "x")
            .addCode(backend.checkElements("present"))
            .addCode(backend.checkElement("x"))
            .addStatement("return $L.recover(present, values, x)", backend.basis()));
    backend.plan.extension().ifPresent(this::addExtend);
  }

  private void addExtend(TargetPlan<E> extension) {
    CodeBlock body =
        switch (extension.scheme()) {
          case MATRIX -> backend.applyMatrix(extension);
          case POINTWISE -> pointwise();
          case SHIFT ->
              Backend.statement(
                  "$L.shift(values, $L, out)",
                  backend.basis(),
                  backend.literals.boxable(extension.constants().get(0)));
          case COEFFICIENTS ->
              CodeBlock.builder()
                  .add(backend.checkElements("values"))
                  .addStatement("$L.extend(values, out)", backend.basis())
                  .build();
        };
    backend.members.add(
        method(TypeName.VOID, "extend", "Writes the value at each target to out.")
            .addParameter(backend.array, "values")
            .addParameter(backend.array, "out")
            .addCode(body));
  }

  private CodeBlock pointwise() {
    return backend
        .beginEachTarget()
        .addStatement("out[target] = interpolate(given, $L[target])", backend.targets())
        .endControlFlow()
        .build();
  }
}
