package dev.interp.cli.explain;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.processor.emit.ClassWriter;
import dev.interp.processor.model.FieldDeclaration;
import java.util.List;

/** A field has no points to work through, so its explanation lists what its class can do. */
final class FieldMembers {
  private static final String MEMBERS =
      """
      interpolate(xs, ys, x)         the value at x of the polynomial through the points  n^2
      lagrange(xs, x)                every basis polynomial at x                          n^2
      consecutive(a, ys, x)          the value at x, for the nodes a, a + 1 and so on     n
      powerSum(n, k)                 1^k + ... + n^k                                      min(n, k)
      evaluate(coefficients, x)      a value, from the lowest power first                 n
      convolve(a, b)                 the product of two polynomials                       n log n
      shift(ys, c, count)            the values at c, c + 1, ... from those at 0, 1, ...  n log n
      coefficients(xs, ys)           the polynomial through the points                    n log^2 n
      evaluateAll(coefficients, xs)  its values                                           n log^2 n
      add(a, b), subtract(a, b), multiply(a, b), divide(a, b), inverse(a), power(a, e)
      """;

  private FieldMembers() {}

  static Explanation of(FieldDeclaration field) {
    String className = field.identity().qualifiedName();
    String heading =
        field
            .parameter()
            .map(p -> "Members of new " + className + "(" + p + ")")
            .orElse("Static members of class " + className);
    return new Explanation(
        "field "
            + field.identity().name()
            + " "
            + field.describeField()
            + ", for points that arrive at run time",
        List.of(
            new Section(heading + ", with their time for n points", MEMBERS.lines().toList()),
            new Section("Arithmetic on single elements", List.of(ClassWriter.bounds(field)))));
  }
}
