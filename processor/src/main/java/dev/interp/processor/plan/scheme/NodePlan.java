package dev.interp.processor.plan.scheme;

import dev.interp.support.Layout;
import java.util.List;

/** The nodes with their barycentric weights, and how {@code interpolate} uses them. */
public record NodePlan<E>(List<E> nodes, List<E> weights, Layout layout, Scheme scheme) {
  /**
   * The ways to evaluate from values at the nodes. None inverts, and none has a case for a node.
   */
  public enum Scheme {
    STRAIGHT_LINE("one fraction built in straight-line code, since the nodes are few"),
    FRACTIONS("a loop that carries a numerator and a denominator"),
    TRIPLES("a loop that carries a numerator and a denominator, three tabulated nodes a step"),
    MIRROR("a loop that folds each two nodes opposite the centre into one fraction"),
    FOLDING("folding the values in halves, since the nodes are a coset of 2^k"),
    EXACT("the runtime's barycentric form");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  /** Returns the number of nodes. */
  public int size() {
    return nodes.size();
  }

  public List<String> reasons() {
    String source =
        switch (layout) {
          case ARBITRARY -> "from the derivative of the product of all x - x_i";
          case PROGRESSION -> "from factorials, since the nodes are evenly spaced";
          case COSET, BIT_REVERSED_COSET -> "x_i / (n c), since the nodes are the roots of x^n - c";
        };
    return List.of("weights: " + source, "interpolate: " + scheme.reason);
  }
}
