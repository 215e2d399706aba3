package dev.interp.processor.plan.scheme;

import java.util.List;

/**
 * The nodes with their barycentric weights, and how {@code interpolate} uses them.
 *
 * @param ownColumns whether the class has a loop of its own for {@code interpolateAll}
 */
public record NodePlan<E>(
    List<E> points,
    Spacing spacing,
    TablePlan<E> nodes,
    TablePlan<E> weights,
    Scheme scheme,
    boolean ownColumns) {
  /**
   * The ways to evaluate from values at the nodes. None inverts, and none has a case for a node.
   */
  public enum Scheme {
    STRAIGHT_LINE("one fraction built in straight-line code, since the nodes are few"),
    FRACTIONS("a loop that carries a numerator and a denominator"),
    TRIPLES("a loop that carries a numerator and a denominator, three tabulated nodes a step"),
    LANES("a loop over groups of five nodes, whose cofactors the runtime finds in vector lanes"),
    MIRROR("a loop that folds each two nodes opposite the centre into one fraction"),
    FOLDING("the runtime's folding of the values in halves, since the nodes are a coset of 2^k"),
    RUNTIME("the runtime's barycentric form");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return nodes.size();
  }

  /** Returns each choice with its reason. */
  public List<String> reasons() {
    String source =
        switch (spacing) {
          case SCATTERED, COUNTING -> "from the derivative of the product of all x - x_i";
          case PROGRESSION -> "from factorials, since the nodes are evenly spaced";
          case GEOMETRIC -> "from the products of r^j - 1, since the nodes are geometric, a r^i";
          case COSET, BIT_REVERSED_COSET -> "x_i / (n c), since the nodes are the roots of x^n - c";
        };
    String storage = weights instanceof TablePlan.Stored ? "" : "; computed on first use";
    return List.of("weights: " + source + storage, "interpolate: " + scheme.reason);
  }
}
