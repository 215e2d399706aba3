package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Primitive;
import dev.interp.processor.program.Operation.Wrapping;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An odd prime below 2^31, where a sum of products fits a long.
 *
 * <p>With q = t / p modulo 2^64, q p - t is k 2^64 for an integer k that is -t / 2^64 modulo p. The
 * upper word of q p is k, or k - 1 if t is negative. A bias b added to q makes it k for every t up
 * to b p in size.
 */
public final class NarrowLowering extends PrimeLowering {
  /** It is added as a 32-bit immediate, which makes a reduction two instructions shorter. */
  private static final BigInteger BIAS = BigInteger.valueOf(Integer.MAX_VALUE);

  private final Node inverse =
      Node.literal(hex(inverse()), BigInteger.valueOf(inverse().longValue()));

  public NarrowLowering(BigInteger prime) {
    super(prime, WORD.modInverse(prime).negate());
  }

  @Override
  public Node reduce(List<Factors> products) {
    Node sum = sum(products);
    return sum.fits(Interval.upTo(BIAS.multiply(prime))) ? reduceShort(sum) : reduceAny(sum);
  }

  private static Node sum(List<Factors> products) {
    return products.stream().map(p -> p.left().times(p.right())).reduce(Node::plus).orElseThrow();
  }

  private Node reduceShort(Node sum) {
    return reduction("reduce($0)", sum, Interval.upTo(BIAS.multiply(prime)), reduced());
  }

  private Node reduceAny(Node sum) {
    Interval domain = Interval.upTo(Interval.LONG.high());
    return reduction("reduceAny($0)", sum, domain, Interval.upTo(prime.shiftRight(1)));
  }

  private Node reduction(String format, Node sum, Interval domain, Interval range) {
    return Node.of(
        new Primitive(format, List.of(domain), range, t -> t.get(0).multiply(scale), false), sum);
  }

  @Override
  public Optional<Node> remainder(Factors product) {
    Interval domain = new Interval(BigInteger.ZERO, Interval.LONG.high());
    return Optional.of(convertLeaking("$0 % MODULUS", sum(List.of(product)), domain, elements));
  }

  /** Returns the format that stores a word with the first step of a reduction done. */
  public String prepared(boolean biased) {
    return "($0) * " + hex(inverse()) + (biased ? " + " + hex(BIAS) : "");
  }

  /**
   * Reduces with one multiplication less, where each left factor is either stored {@link #prepared}
   * or the same in every round of the loop. Exactly one of those stored has the bias.
   */
  public Node reducePrepared(List<Factors> products) {
    List<Node> terms = new ArrayList<>();
    for (Factors product : products) {
      Node left = product.left();
      Node prepared = left.operands().isEmpty() ? left : wrapping(Operator.TIMES, left, inverse);
      terms.add(wrapping(Operator.TIMES, prepared, product.right()));
    }
    Node sum = terms.stream().reduce((a, b) -> wrapping(Operator.PLUS, a, b)).orElseThrow();
    Node fast = wrapping(Operator.UPPER_WORD, sum, modulus);
    return Node.of(new Operation.Shortcut(), fast, reduceShort(sum(products)));
  }

  /**
   * Reduces by Winograd's inner product: a x + b y is (a + y)(b + x) - a b - x y.
   *
   * @param products first the {@code crossed} ones, then any others, and last a word times one
   * @param offset that word less each a b, modulo 2^64
   */
  public Node reduceCrossed(List<Factors> products, int crossed, Node offset) {
    Node shared = Node.literal(0);
    List<Node> terms = new ArrayList<>();
    for (int j = 0; j < crossed; j += 2) {
      Factors a = products.get(j);
      Factors b = products.get(j + 1);
      shared = shared.plus(a.right().times(b.right()));
      terms.add(a.left().plus(b.right()).times(b.left().plus(a.right())));
    }
    products.subList(crossed, products.size() - 1).forEach(p -> terms.add(sum(List.of(p))));
    Node fast = wrapping(Operator.MINUS, offset, shared);
    for (Node term : terms) {
      fast = wrapping(Operator.PLUS, fast, term);
    }
    return reduceAny(Node.of(new Operation.Shortcut(), fast, sum(products)));
  }

  private static Node wrapping(Operator operator, Node a, Node b) {
    return operator == Operator.TIMES && b.equals(Node.literal(1))
        ? a
        : Node.of(new Wrapping(operator), a, b);
  }

  @Override
  public List<String> methods() {
    List<String> methods = super.methods();
    methods.add(
        method(
            "Returns -t / 2^64 modulo p, about p/2 in size at most, for |t| up to (2^31 - 1) p.",
            "reduce(long t)",
            "return Math.multiplyHigh(t * %s + %s, MODULUS);"
                .formatted(hex(inverse()), hex(BIAS))));
    methods.add(
        method(
            "Returns -t / 2^64 modulo p, below p/2 in size, for any t.",
            "reduceAny(long t)",
            "return Math.multiplyHigh(t * %s, MODULUS) - (t >> 63);".formatted(hex(inverse()))));
    return methods;
  }
}
