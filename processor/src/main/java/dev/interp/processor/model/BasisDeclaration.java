package dev.interp.processor.model;

import java.util.List;

/**
 * Fixed nodes whose values arrive at run time.
 *
 * @param nodes the distinct {@code on} nodes
 * @param targets the distinct {@code at} nodes, which may overlap them; empty without {@code at}
 * @param degree one less than the number of nodes that suffice to recover
 */
public record BasisDeclaration<E>(
    @Override Identity identity,
    @Override Domain<E> domain,
    List<E> nodes,
    List<E> targets,
    int degree)
    implements Declaration<E> {
  public BasisDeclaration {
    nodes = List.copyOf(nodes);
    targets = List.copyOf(targets);
  }
}
