package dev.interp.processor.lower;

import dev.interp.processor.program.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An element of the field that a program computes, apart from how a word will represent it. */
public final class Value {
  /** How a value arises from others. Equal definitions give one value. */
  sealed interface Definition {}

  record Constant(BigInteger element) implements Definition {}

  /** What the program reads: the node holds the element times the scale. */
  record Input(Node node, BigInteger scale) implements Definition {}

  /** A variable of a loop, which {@link Reductions} binds when it comes to that loop. */
  record Carried(String name, int scope) implements Definition {}

  record Sum(Value left, Value right, boolean subtracts) implements Definition {}

  record Product(Value left, Value right) implements Definition {}

  record Multiple(BigInteger factor, Value of) implements Definition {}

  /** The same element, held at a given scale. */
  record Rescaled(Value of, BigInteger scale) implements Definition {}

  /** A sum that a scheme reduces in a way of its own. */
  record Reduced(Value sum, Function<List<Factors>, Node> reducer) implements Definition {}

  final Definition definition;

  /** The number of the innermost loop in which it can change. */
  final int scope;

  /** The number of values and statements that use it. */
  int uses;

  @Nullable String name;

  Value(Definition definition, int scope) {
    this.definition = definition;
    this.scope = scope;
  }
}
