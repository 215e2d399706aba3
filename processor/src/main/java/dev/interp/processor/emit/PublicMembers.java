package dev.interp.processor.emit;

import dev.interp.processor.emit.backend.Backend;
import dev.interp.processor.emit.source.JavaMethod;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.Plan;

/** Says which public members a class has. Its back end says what they do. */
record PublicMembers(Backend<?> backend) {
  void add() {
    Members members = backend.members;
    Plan<?> plan = backend.plan;
    if (plan.declaration() instanceof PolyDeclaration<?> poly) {
      members.addConstant("int", "DEGREE", poly.degree(), "The degree; -1 for zero.");
      add("evaluate", "evaluateAll", "evaluateAllParallel", "coefficients");
      if (!plan.standalone()) {
        members.addLazy(
            "polynomial",
            backend.polynomialType(),
            backend.newPolynomial(),
            "Returns the polynomial as an object.");
      }
    }
    if (plan.nodes().isPresent()) {
      members.addConstant("int", "SIZE", plan.nodes().get().size(), "The number of nodes.");
      add("nodes", "weights", "interpolate");
    }
    if (plan.declaration() instanceof BasisDeclaration<?> basis) {
      addBasis(basis);
    }
    backend.addExtras(this::add);
  }

  private void addBasis(BasisDeclaration<?> basis) {
    Members members = backend.members;
    members.addConstant(
        "int", "THRESHOLD", basis.degree() + 1, "The number of values that determine the rest.");
    add("lagrange");
    if (!basis.targets().isEmpty()) {
      members.addConstant("int", "TARGET_COUNT", basis.targets().size(), "The number of targets.");
      add("targets", "extend");
    }
    add("interpolateAll", "lagrangeSubset", "coefficients", "quotient", "recover", "recoverAll");
    if (!backend.plan.standalone()) {
      add("recovery");
    }
    add("correct");
  }

  private void add(String... names) {
    for (String name : names) {
      JavaMethod member = backend.members.template(name);
      String checks = elementChecks(member);
      String comment =
          member.comment().replace("dev.interp.InconsistentValuesException", backend.exception());
      if (!checks.isEmpty()) {
        comment +=
            comment.contains("@throws")
                ? ",\n    or if an argument is outside the field"
                : "\n\n@throws IllegalArgumentException if an argument is outside the field";
      }
      backend.members.addPublic(
          member
              .withBody(backend.shortcut(member, checks) + checks + backend.body(member))
              .withComment(comment)
              .named(Backend.publicName(name)));
    }
  }

  /** A number outside GF(2^k) stands for no element, whereas a prime field reduces it. */
  private String elementChecks(JavaMethod member) {
    if (!(backend.plan.declaration().domain() instanceof Domain.BitPatterns<?>)) {
      return "";
    }
    StringBuilder checks = new StringBuilder();
    for (String parameter : member.parameters()) {
      String name = JavaMethod.nameOf(parameter);
      if (parameter.matches("(E|long)(\\[])? .*") && !name.equals("out")) {
        String check = parameter.contains("[]") ? "checkElements" : "checkElement";
        checks.append(check + "(\"" + name + "\", " + name + ");\n");
      } else if (name.equals("columns")) {
        checks.append("checkColumns(columns);\n");
      }
    }
    return checks.toString();
  }
}
