package dev.interp.processor.program;

import java.util.List;
import java.util.stream.Stream;

/** A statement of a program. Nodes are computed where they are first needed. */
public sealed interface Step {
  /** Returns the nodes that it and the steps inside it need. */
  Stream<Node> nodes();

  /** A statement without field arithmetic: a check, an index or an allocation. */
  record Verbatim(String text) implements Step {
    @Override
    public Stream<Node> nodes() {
      return Stream.empty();
    }
  }

  /** Computes a node here, before later steps change the array that it reads. */
  record Pin(Node node) implements Step {
    @Override
    public Stream<Node> nodes() {
      return Stream.of(node);
    }
  }

  /**
   * Hands a node on.
   *
   * @param format the statement, with {@code $0} for the node
   * @param promised the interval on which its readers rely
   */
  record Output(String format, Node node, Interval promised) implements Step {
    @Override
    public Stream<Node> nodes() {
      return Stream.of(node);
    }
  }

  /** A loop, whose number is higher than that of every loop around it. */
  record Loop(int scope, String header, List<Variable> variables, List<Step> body) implements Step {
    @Override
    public Stream<Node> nodes() {
      return Stream.concat(
          body.stream().flatMap(Step::nodes),
          variables.stream().flatMap(variable -> Stream.of(variable.first(), variable.next())));
    }
  }

  /** What a loop carries from round to round. The interval of {@code leaf} is its invariant. */
  record Variable(Node leaf, Node first, Node next) {}
}
