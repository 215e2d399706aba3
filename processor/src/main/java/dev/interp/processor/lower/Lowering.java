package dev.interp.processor.lower;

import dev.interp.field.Field;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How one kind of field computes. Its one costly step is to reduce a sum of products, which also
 * multiplies the sum by a fixed {@link #scale}, as Montgomery's method does.
 *
 * <p>A method may return a node that is not {@link Node#isSound sound}: that tells the caller to
 * try another way.
 */
public abstract class Lowering {
  /** The arithmetic of constants. */
  public final Field<BigInteger> field;

  /** The factor that a reduction brings in. */
  public final BigInteger scale;

  /** Where canonical elements lie. */
  public final Interval elements;

  protected Lowering(Field<BigInteger> field, BigInteger size, BigInteger scale) {
    this.field = field;
    this.scale = field.reduce(scale);
    elements = Interval.below(size);
  }

  /** Returns where a reduced sum lies. */
  public Interval reduced() {
    return elements;
  }

  /** Returns where a factor of a product may lie. */
  public Interval factors() {
    return reduced();
  }

  /** Returns what {@link #canonical} takes. It contains {@link #reduced}. */
  public Interval nearlyCanonical() {
    return reduced();
  }

  /** Returns what a caller may pass for an element. */
  public Interval arguments() {
    return elements;
  }

  /** Returns where a {@link #literal} lies. */
  public Interval literals() {
    return elements;
  }

  /**
   * Returns how many products of a reduced factor and one from {@code range} can join a reduced sum
   * in one reduction; at least one, and at most {@code limit}.
   */
  public final int capacity(Interval range, int limit) {
    Node sum = Node.of(new Leaf("sum", reduced(), 0, false));
    List<Factors> products = new ArrayList<>(List.of(new Factors(sum, sum)));
    Factors term = new Factors(Node.of(new Leaf("factor", range, 0, false)), sum);
    do {
      products.add(term);
    } while (products.size() <= limit + 1 && reduce(products).isSound());
    return Math.max(1, products.size() - 2);
  }

  /** Returns a caller's argument as a factor. */
  public Node argument(Node given) {
    return given;
  }

  /** Returns a canonical element as a factor. */
  public Node load(Node canonical) {
    return canonical;
  }

  /** Returns a constant, reduced. */
  public Node literal(BigInteger element) {
    return Node.literal(element.longValueExact());
  }

  /** Returns the long that a {@link #literal} is. */
  public final long word(BigInteger element) {
    return literal(element).range().low().longValueExact();
  }

  public Node canonical(Node node) {
    return node;
  }

  /** Returns the sum of the products, times the scale. */
  public abstract Node reduce(List<Factors> products);

  /** Returns the same plus an addend, which is not scaled. */
  public Node reduce(List<Factors> products, Node addend) {
    return add(reduce(products), addend);
  }

  /** Returns a sum with no reduction. */
  public abstract Node add(Node a, Node b);

  /** Returns a difference with no reduction. */
  public abstract Node subtract(Node a, Node b);

  /**
   * Returns a sum of multiples with no scale, if that is cheaper than {@link #reduce}.
   *
   * @param multiples each with a {@link #literal} on the right
   */
  public Optional<Node> combine(List<Factors> multiples, Node constant, Interval within) {
    Node one = literal(field.one());
    Node zero = literal(field.zero());
    Node sum = constant;
    for (Factors multiple : multiples) {
      if (multiple.right().equals(one)) {
        sum = sum.equals(zero) ? multiple.left() : add(multiple.left(), sum);
      } else if (multiple.right().equals(literal(field.negate(field.one())))) {
        sum = subtract(sum, multiple.left());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(sum).filter(node -> node.fits(within));
  }

  /** Returns a product with no scale, if that is cheaper than two reductions. It may divide. */
  public Optional<Node> remainder(Factors product) {
    return Optional.empty();
  }

  /** Returns a statement that must come before any reduction. */
  public Optional<String> prologue() {
    return Optional.empty();
  }

  /** Returns the source of each method that a primitive may call. */
  public abstract List<String> methods();

  /** Returns a primitive whose result stands for the same element as its operand. */
  protected static Node convert(String format, Node operand, Interval from, Interval to) {
    return Node.of(new Primitive(format, List.of(from), to, x -> x.get(0), false), operand);
  }

  /** Does the same with a primitive that branches or divides. */
  protected static Node convertLeaking(String format, Node operand, Interval from, Interval to) {
    return Node.of(new Primitive(format, List.of(from), to, x -> x.get(0), true), operand);
  }

  /** Returns the factors in a row, so that product i has the operands 2i and 2i + 1. */
  protected static List<Node> operands(List<Factors> products) {
    List<Node> operands = new ArrayList<>();
    products.forEach(product -> operands.addAll(List.of(product.left(), product.right())));
    return operands;
  }

  /** Returns the meaning of a reduction: such a row of factors, and perhaps an addend after it. */
  protected final Function<List<BigInteger>, BigInteger> reducedSum() {
    return x -> {
      BigInteger sum = field.zero();
      for (int i = 0; i + 1 < x.size(); i += 2) {
        sum = field.add(sum, field.multiply(field.reduce(x.get(i)), field.reduce(x.get(i + 1))));
      }
      BigInteger addend = x.size() % 2 == 0 ? field.zero() : field.reduce(x.get(x.size() - 1));
      return field.add(field.multiply(sum, scale), addend);
    };
  }

  /** Returns the text of product i from a format with a {@code %s} for each of its factors. */
  protected static String product(String format, int i) {
    return format.formatted("$" + 2 * i, "$" + (2 * i + 1));
  }

  protected static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
