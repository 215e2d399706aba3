package dev.interp.grammar.tree;

import dev.interp.grammar.source.Span;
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

  /** Points, or else the values from {@code first} on, that are for the reader of data files. */
  sealed interface Data extends Definition {
    /** Returns the x of the first value, or nothing for points. */
    Optional<Expression> first();
  }

  /** {@code through "name"}, or {@code from first values "name"}. */
  record DataFile(int offset, String name, @Override Optional<Expression> first) implements Data {}

  /** The same with another system's list, such as {@code [1 4; 2 9]}, in place of the name. */
  record Pasted(Span span, @Override Optional<Expression> first) implements Data {}

  /** {@code from first values <values>}. */
  record Values(Expression first, Nodes.Listed values) implements Definition {}

  /** {@code = body}. */
  record Formula(Expression body) implements Definition {}
}
