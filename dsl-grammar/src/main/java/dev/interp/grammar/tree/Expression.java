package dev.interp.grammar.tree;

import java.util.List;

/**
 * An arithmetic expression. Operators of one precedence form a flat {@link Chain}, so that a tree
 * is only as deep as its text is nested and may be walked by recursion.
 */
public sealed interface Expression {
  /** Returns where the expression starts. */
  int offset();

  /** A number, whose digits stay in the source's text until they are needed. */
  record Literal(@Override int offset, int end) implements Expression {}

  /** A name, where it is used or declared. */
  record Name(@Override int offset, String text) implements Expression {}

  /** {@code -operand}. */
  record Negation(@Override int offset, Expression operand) implements Expression {}

  /** {@code base ^ exponent}. */
  record Power(@Override int offset, Expression base, Expression exponent) implements Expression {}

  /** A sum or a product of two or more operands, taken from left to right. */
  record Chain(@Override int offset, Expression first, List<Link> links) implements Expression {
    public Chain {
      links = List.copyOf(links);
    }

    /** Returns whether the operators are + and -, rather than * and /. */
    public boolean isAdditive() {
      Operator operator = links.get(0).operator();
      return operator == Operator.PLUS || operator == Operator.MINUS;
    }
  }

  /** {@code function(arguments)}, with at least one argument. */
  record Call(Name function, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public int offset() {
      return function.offset();
    }

    /** Returns whether this calls the given built-in; each has two arguments, a poly only one. */
    public boolean isBuiltIn(String name) {
      return arguments.size() == 2 && function.text().equalsIgnoreCase(name);
    }
  }

  /** {@code sum(variable in from..to, body)}. */
  record Sum(@Override int offset, Name variable, Expression from, Expression to, Expression body)
      implements Expression {}

  /** An operator of a chain and the operand to its right. */
  record Link(Operator operator, Expression operand) {}

  /** The operators that form chains. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE
  }
}
