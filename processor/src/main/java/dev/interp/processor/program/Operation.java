package dev.interp.processor.program;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** What a {@link Node} does with its operands. */
public sealed interface Operation {
  /** Returns its Java expression, in which {@code $0}, {@code $1} and so on are the operands. */
  String format();

  /** Returns where the result lies if the operands lie in these intervals. */
  Interval range(List<Interval> operands);

  /** Returns whether it gives the true result for all such operands. */
  default boolean accepts(List<Interval> operands) {
    return true;
  }

  /**
   * A literal, a variable or an array element.
   *
   * @param scope the number of the innermost loop in which it can change; 0 for none
   * @param secret whether it is one of the caller's values, as opposed to a node or a point
   */
  record Leaf(@Override String format, Interval values, int scope, boolean secret)
      implements Operation {
    @Override
    public Interval range(List<Interval> operands) {
      return values;
    }
  }

  /** Java's operators on longs, read as exact: each accepts only what cannot overflow. */
  enum Operator implements Operation {
    PLUS("$0 + $1", BigInteger::add),
    MINUS("$0 - $1", BigInteger::subtract),
    TIMES("$0 * $1", BigInteger::multiply),
    UPPER_WORD("Math.multiplyHigh($0, $1)", (a, b) -> a.multiply(b).shiftRight(Long.SIZE)),
    SHIFT_LEFT("$0 << $1", (a, b) -> a.shiftLeft(b.intValueExact())),
    SHIFT_RIGHT("$0 >> $1", (a, b) -> a.shiftRight(b.intValueExact())),
    SHIFT_RIGHT_UNSIGNED(
        "$0 >>> $1", (a, b) -> a.mod(BigInteger.ONE.shiftLeft(Long.SIZE)).shiftRight(b.intValue())),
    /** The second operand is a mask, which is not negative. */
    AND("$0 & $1", BigInteger::and),
    /** Neither operand is negative. */
    XOR("$0 ^ $1", BigInteger::xor);

    private final String format;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final BinaryOperator<BigInteger> function;

    Operator(String format, BinaryOperator<BigInteger> function) {
      this.format = format;
      this.function = function;
    }

    public BigInteger apply(BigInteger a, BigInteger b) {
      return function.apply(a, b);
    }

    @Override
    public String format() {
      return format;
    }

    @Override
    public Interval range(List<Interval> operands) {
      Interval a = operands.get(0);
      Interval b = operands.get(1);
      return switch (this) {
        case AND -> new Interval(BigInteger.ZERO, b.high());
        case SHIFT_RIGHT_UNSIGNED ->
            new Interval(BigInteger.ZERO, apply(BigInteger.ONE.negate(), b.low()));
        case XOR -> Interval.below(BigInteger.ONE.shiftLeft(a.union(b).high().bitLength()));
        default -> a.map(function, b);
      };
    }

    @Override
    public boolean accepts(List<Interval> operands) {
      return Interval.LONG.contains(range(operands))
          && operands.stream().allMatch(Interval.LONG::contains);
    }
  }

  /** An operator modulo 2^64, of which nothing is known but that it gives a long. */
  record Wrapping(Operator operator) implements Operation {
    @Override
    public String format() {
      return operator.format();
    }

    @Override
    public Interval range(List<Interval> operands) {
      return Interval.LONG;
    }
  }

  /**
   * A faster way, the first operand, to a number that the second operand defines. The bounds are
   * proved on the definition, which is never written out.
   */
  record Shortcut() implements Operation {
    @Override
    public String format() {
      return "$0";
    }

    @Override
    public Interval range(List<Interval> operands) {
      return operands.get(1);
    }
  }

  /**
   * A step of a field's arithmetic, whose range is argued where it is defined.
   *
   * @param domain what each operand may be
   * @param meaning gives a number that stands for the same element as the result
   * @param leaks whether it branches on an operand, indexes by one or divides one
   */
  record Primitive(
      @Override String format,
      List<Interval> domain,
      Interval result,
      Function<List<BigInteger>, BigInteger> meaning,
      boolean leaks)
      implements Operation {
    @Override
    public Interval range(List<Interval> operands) {
      return result;
    }

    @Override
    public boolean accepts(List<Interval> operands) {
      for (int i = 0; i < domain.size(); i++) {
        if (!domain.get(i).contains(operands.get(i))) {
          return false;
        }
      }
      return true;
    }

    /** Functions cannot be compared, and within one field the text decides the meaning. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Primitive primitive
          && format.equals(primitive.format)
          && domain.equals(primitive.domain);
    }

    @Override
    public int hashCode() {
      return format.hashCode();
    }
  }
}
