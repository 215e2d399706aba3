package dev.interp.grammar.tree;

import java.util.List;
import java.util.Optional;

/** How a {@code poly} is given. */
public sealed interface Definition {
  /** {@code through <(x, y), ...>}, as two lists of one length. */
  record Through(int offset, List<Expression> xs, List<Expression> ys) implements Definition {
    public Through {
      xs = List.copyOf(xs);
      ys = List.copyOf(ys);
    }
  }

  /** {@code through "name"}, or {@code from first values "name"}. */
  record DataFile(int offset, String name, Optional<Expression> first) implements Definition {}

  /** {@code from first values <values>}. */
  record Values(Expression first, Nodes.Listed values) implements Definition {}

  /** {@code = body}. */
  record Formula(Expression body) implements Definition {}
}
