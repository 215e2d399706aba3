package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.plan.arithmetic.FullPrime;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Primitive;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * A prime from 2^62 to 2^64, which leaves no room in a word. The two words of the products are
 * summed apart, each beside a sum of its leading bits that tells how often it wrapped, and the
 * whole sum is reduced once. Above 2^63, every signed long stands for its residue.
 */
abstract class FullLowering extends PrimeLowering {
  /** Whether the prime reads as a negative long. */
  final boolean unsigned;

  private final int terms;
  private final int leading;

  /** Takes the place of the lowest of a word's leading bits. */
  FullLowering(FullPrime arithmetic, BigInteger scale, int leading) {
    super(prime(arithmetic), scale);
    this.leading = leading;
    terms = arithmetic.terms();
    unsigned = arithmetic.prime() < 0;
  }

  static BigInteger prime(FullPrime arithmetic) {
    return BigInteger.valueOf(arithmetic.prime()).mod(WORD);
  }

  /** Returns whether an addend c joins the lower words, since the scale is one, or the upper. */
  abstract boolean addsLow();

  @Override
  public final Interval reduced() {
    return unsigned ? Interval.LONG : Interval.upTo(elements.high());
  }

  @Override
  public final Interval factors() {
    return unsigned ? Interval.LONG : Interval.upTo(prime);
  }

  @Override
  public final Interval nearlyCanonical() {
    return unsigned ? Interval.LONG : super.nearlyCanonical();
  }

  @Override
  public final Interval arguments() {
    return unsigned ? Interval.below(WORD) : Interval.LONG;
  }

  @Override
  public final Node argument(Node given) {
    return unsigned ? load(given) : super.argument(given);
  }

  @Override
  public final Node load(Node canonical) {
    Interval signed = new Interval(WORD.shiftRight(1).subtract(prime), Interval.LONG.high());
    return unsigned ? convert("signed($0)", canonical, arguments(), signed) : canonical;
  }

  @Override
  public final Node add(Node a, Node b) {
    if (unsigned) {
      return correcting("wrappingAdd($0, $1)", Operator.PLUS, a, b);
    }
    return canonical(a).plus(canonical(b).minus(modulus));
  }

  @Override
  public final Node subtract(Node a, Node b) {
    if (unsigned) {
      return correcting("wrappingSubtract($0, $1)", Operator.MINUS, a, b);
    }
    return canonical(a).minus(canonical(b));
  }

  private static Node correcting(String format, Operator operator, Node a, Node b) {
    List<Interval> domain = List.of(Interval.LONG, Interval.LONG);
    return Node.of(
        new Primitive(
            format, domain, Interval.LONG, x -> operator.apply(x.get(0), x.get(1)), false),
        a,
        b);
  }

  @Override
  public final Node reduce(List<Factors> products) {
    return products.size() == 1
        ? call("product", operands(products), factors())
        : reduce(products, Node.literal(0));
  }

  @Override
  public final Node reduce(List<Factors> products, Node addend) {
    if (products.size() == 1 && !addsLow()) {
      return add(reduce(products), addend);
    }
    List<Node> operands = operands(products);
    operands.add(addend);
    // With too many terms, there is no such method.
    Interval domain = products.size() <= terms ? Interval.LONG : Interval.of(BigInteger.ZERO);
    return call("sum" + products.size(), operands, domain);
  }

  private Node call(String name, List<Node> operands, Interval domain) {
    int count = operands.size();
    String format = name + "(" + joined(count, ", ", i -> "$" + i) + ")";
    return Node.of(
        new Primitive(format, Collections.nCopies(count, domain), reduced(), reducedSum(), false),
        operands.toArray(Node[]::new));
  }

  @Override
  public List<String> methods() {
    List<String> methods = super.methods();
    methods.add(
        method(
            "Returns a signed long with the residue of the unsigned x.",
            "signed(long x)",
            "return x - ((x >> 63) & MODULUS);"));
    methods.add(correcting("wrappingAdd", "+", "(a ^ r) & (b ^ r)"));
    methods.add(correcting("wrappingSubtract", "-", "(a ^ b) & (a ^ r)"));
    for (int count = 1; count <= terms; count++) {
      methods.add(sum(count));
    }
    return methods;
  }

  /** A result that wrapped has the wrong sign; and as p is odd, -p is ~p with its last bit set. */
  private static String correcting(String name, String operator, String overflow) {
    return method(
        "Returns a " + operator + " b, brought back by p if it overflows.",
        name + "(long a, long b)",
        "long r = a " + operator + " b;",
        "return r + (((" + overflow + ") >> 63) & (((r >> 63) ^ MODULUS) | 1));");
  }

  private String sum(int count) {
    String words = "long low# = a# * b#, high# = Math.multiplyHigh(a#, b#);";
    return method(
        "Returns c plus the reduced sum of the products a b.",
        "sum"
            + count
            + "("
            + joined(count, "", i -> "long a" + i + ", long b" + i + ", ")
            + "long c)",
        joined(count, "\n", i -> words.replace("#", "" + i)),
        "return reduce(%s, %s);"
            .formatted(
                sums("low", ">>>", count, addsLow()), sums("high", ">>", count, !addsLow())));
  }

  /** Returns the sum of some words, which wraps, and that of their leading bits, which does not. */
  private String sums(String word, String shift, int count, boolean withAddend) {
    return (withAddend ? "c + " : "")
        + joined(count, " + ", i -> word + i)
        + (withAddend ? ", (c >> " + leading + ") + " : ", ")
        + joined(count, " + ", i -> "(" + word + i + " " + shift + " " + leading + ")");
  }
}
