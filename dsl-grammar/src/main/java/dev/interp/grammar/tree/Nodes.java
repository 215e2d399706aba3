package dev.interp.grammar.tree;

import java.util.List;
import java.util.Optional;

/** What follows {@code on} or {@code at}. */
public sealed interface Nodes {
  /** Returns where to point in a message about the nodes as a whole. */
  int offset();

  /** {@code <items>}. */
  record Listed(@Override int offset, List<Expression> items) implements Nodes {
    public Listed {
      items = List.copyOf(items);
    }
  }

  /** {@code first..last}. */
  record Range(Expression first, Expression last) implements Nodes {
    @Override
    public int offset() {
      return first.offset();
    }
  }

  /** {@code shift * roots(count, generator)}. */
  record Roots(
      @Override int offset, Optional<Expression> shift, Expression count, Expression generator)
      implements Nodes {}

  /** {@code nodes bitreversed}. */
  record BitReversed(@Override int offset, Nodes nodes) implements Nodes {}
}
