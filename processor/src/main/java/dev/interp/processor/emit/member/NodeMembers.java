package dev.interp.processor.emit.member;

import static dev.interp.processor.emit.source.Members.method;

import com.palantir.javapoet.TypeName;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.plan.scheme.NodePlan;

/** The public members of every class that has nodes. */
public record NodeMembers<E>(Backend<E> backend, NodePlan<E> nodes) {
  public void add() {
    Members members = backend.members;
    members.addConstant(
        TypeName.INT, "SIZE", Literals.decimal(nodes.size()), "The number of nodes.");
    members.add(
        method(backend.array, "nodes", "Returns the nodes, in declared order.")
            .addStatement("return $L.clone()", backend.nodes()));
    members.add(
        method(backend.array, "weights", "Returns the barycentric weight of each node.")
            .addStatement("return $L.clone()", backend.weights()));
    members.add(
        backend
            .checkInputs(
                method(
                        backend.element,
                        "interpolate",
                        "Returns the value at x of the polynomial that has these values at the nodes.")
                    .addParameter(backend.array, "values")
                    .addParameter(backend.element, "x"))
            .addCode(backend.interpolate(nodes)));
    if (backend.plan.declaration() instanceof BasisDeclaration<E> basis) {
      new BasisMembers<>(backend, basis).add(nodes);
    }
  }
}
