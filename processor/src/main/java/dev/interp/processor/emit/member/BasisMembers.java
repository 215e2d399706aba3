package dev.interp.processor.emit.member;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.interp.method.Recovery;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.TargetPlan;

/** The public members that only a basis has. */
record BasisMembers<E>(Backend<E> backend, BasisDeclaration<E> basis) {
  void add(NodePlan<E> nodes) {
    Members members = backend.members;
    members.addConstant(
        TypeName.INT,
        "THRESHOLD",
        Literals.decimal(basis.degree() + 1),
        "The number of values that determine the rest.");
    members.add(
        backend
            .checkInputs(
                method(backend.array, "lagrange", "Returns every basis polynomial at x.")
                    .addParameter(backend.element, "x"))
            .addCode(backend.lagrange(nodes)));
    backend.plan.targets().ifPresent(this::addTargets);
    members.add(backend.checkInputs(interpolateAll()).addCode(backend.interpolateAll(nodes)));
    if (!backend.plan.standalone()) {
      addRuntimeMembers();
      backend.addBasisExtras(nodes);
    }
  }

  private void addTargets(TargetPlan<E> targets) {
    Members members = backend.members;
    members.addConstant(
        TypeName.INT,
        "TARGET_COUNT",
        Literals.decimal(targets.targets().size()),
        "The number of targets.");
    members.add(
        method(backend.array, "targets", "Returns the targets, in declared order.")
            .addStatement("return $L.clone()", backend.targets()));
    members.add(
        backend
            .checkInputs(
                method(TypeName.VOID, "extend", "Writes the value at each target to out.")
                    .addParameter(backend.array, "values")
                    .addParameter(backend.array, "out"))
            .addCode(backend.extend(targets)));
  }

  private MethodSpec.Builder interpolateAll() {
    return method(TypeName.VOID, "interpolateAll", "Interpolates each column of values at x.")
        .addParameter(ArrayTypeName.of(backend.array), "columns")
        .addParameter(backend.element, "x")
        .addParameter(backend.array, "out");
  }

  private void addRuntimeMembers() {
    TypeName element = backend.element;
    TypeName array = backend.array;
    backend.delegate(
        method(array, "lagrange", "Returns the basis polynomials of the present nodes at x.")
            .addParameter(array, "present")
            .addParameter(element, "x"));
    backend.delegate(
        method(array, "coefficients", "Returns SIZE coefficients, lowest power first.")
            .addParameter(array, "values"));
    backend.delegate(
        method(element, "quotient", "Returns f(z), and writes (f - f(z)) / (X - z) at the nodes.")
            .addParameter(array, "values")
            .addParameter(element, "z")
            .addParameter(array, "out"));
    backend.delegate(
        method(
                element,
                "recover",
                "Returns the value at x from THRESHOLD or more values, which must agree.")
            .addParameter(array, "present")
            .addParameter(array, "values")
            .addParameter(element, "x"));
    backend.delegate(
        method(TypeName.VOID, "recoverAll", "Does the same at each of xs.")
            .addParameter(array, "present")
            .addParameter(array, "values")
            .addParameter(array, "xs")
            .addParameter(array, "out"));
    backend.delegate(
        method(
                ParameterizedTypeName.get(ClassName.get(Recovery.class), array),
                "recovery",
                "Returns recoverAll, prepared for many arrays of values.")
            .addParameter(array, "present")
            .addParameter(array, "xs"));
    backend.delegate(
        method(
                TypeName.get(int[].class),
                "correct",
                "Writes the right values, and returns the indices of the wrong ones.")
            .addParameter(array, "present")
            .addParameter(array, "values")
            .addParameter(array, "out"));
  }
}
