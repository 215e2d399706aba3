package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Primitive;
import dev.interp.support.Fields;
import java.math.BigInteger;
import java.util.List;

/**
 * A prime above 2^64 on {@link BigInteger}, for standalone classes. Nothing can overflow, so the
 * intervals only keep the numbers short. A sum that is no longer than the prime is left as it is,
 * which keeps the gaps between small nodes small.
 */
public final class BigLowering extends Lowering {
  private final BigInteger prime;

  public BigLowering(BigInteger prime) {
    super(Fields.prime(prime), prime, BigInteger.ONE);
    this.prime = prime;
  }

  @Override
  public Interval reduced() {
    return Interval.upTo(BigInteger.ONE.shiftLeft(prime.bitLength()));
  }

  @Override
  public Interval factors() {
    return Interval.upTo(reduced().high().shiftLeft(2));
  }

  @Override
  public Interval nearlyCanonical() {
    return factors();
  }

  /** It stands for all integers. */
  @Override
  public Interval arguments() {
    return Interval.upTo(prime.pow(3));
  }

  @Override
  public Node argument(Node given) {
    return convertLeaking("$0.mod(MODULUS)", given, arguments(), elements);
  }

  @Override
  public Node canonical(Node node) {
    return node.fits(elements) ? node : argument(node);
  }

  @Override
  public Node literal(BigInteger element) {
    String text = "new BigInteger(\"" + element + "\")";
    return Node.literal(
        element.bitLength() > 1
            ? text
            : element.signum() == 0 ? "BigInteger.ZERO" : "BigInteger.ONE",
        element);
  }

  @Override
  public Node add(Node a, Node b) {
    return exact("$0.add($1)", Operator.PLUS, a, b);
  }

  @Override
  public Node subtract(Node a, Node b) {
    return exact("$0.subtract($1)", Operator.MINUS, a, b);
  }

  @Override
  public Node reduce(List<Factors> products) {
    return shorten(sum(products));
  }

  @Override
  public Node reduce(List<Factors> products, Node addend) {
    return shorten(add(sum(products), addend));
  }

  private Node sum(List<Factors> products) {
    return products.stream()
        .map(p -> exact("$0.multiply($1)", Operator.TIMES, p.left(), p.right()))
        .reduce(this::add)
        .orElseThrow();
  }

  private Node shorten(Node sum) {
    return convertLeaking("shorten($0)", sum, arguments(), reduced());
  }

  private static Node exact(String format, Operator operator, Node a, Node b) {
    List<Interval> domain = List.of(a.range(), b.range());
    return Node.of(
        new Primitive(
            format, domain, operator.range(domain), x -> operator.apply(x.get(0), x.get(1)), true),
        a,
        b);
  }

  @Override
  public List<String> methods() {
    return List.of(
        """
        /** Returns a number with the residue of t and no more bits than the prime. */
        BigInteger shorten(BigInteger t) {
          return t.bitLength() > MODULUS.bitLength() ? t.mod(MODULUS) : t;
        }""");
  }
}
