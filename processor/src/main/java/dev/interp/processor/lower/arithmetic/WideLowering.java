package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.plan.arithmetic.WidePrime;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Primitive;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** An odd prime below 2^62, by Plantard's method on two words. {@link WidePrime} has the bounds. */
final class WideLowering extends PrimeLowering {
  private final BigInteger inverse = inverse();
  private final int terms;
  private final long bias;

  WideLowering(WidePrime arithmetic) {
    this(arithmetic, BigInteger.valueOf(arithmetic.prime()));
  }

  private WideLowering(WidePrime arithmetic, BigInteger prime) {
    super(prime, WORD.multiply(WORD).modInverse(prime).negate());
    terms = arithmetic.terms();
    bias = arithmetic.bias();
  }

  @Override
  public Node reduce(List<Factors> products) {
    int count = products.size();
    String format = "reduce(" + joined(count, " + ", i -> term(products.get(i), i)) + ")";
    // With too many terms, it is right for none but zeros.
    Interval domain = count <= terms ? factors() : Interval.of(BigInteger.ZERO);
    return Node.of(
        new Primitive(
            format, Collections.nCopies(2 * count, domain), reduced(), reducedSum(), false),
        operands(products).toArray(Node[]::new));
  }

  /** The JIT prepares a right factor once for all its products, and a literal is prepared here. */
  private String term(Factors product, int i) {
    return product
        .right()
        .constant()
        .map(inverse::multiply)
        .map(q -> "upperWord($%s, %s, %s)".formatted(2 * i, high(q), hex(q)))
        .orElse(product("product(%s, %s)", i));
  }

  /** Returns the upper word that goes with a lower word read as signed. */
  private static String high(BigInteger twoWords) {
    return hex(twoWords.add(WORD.shiftRight(1)).shiftRight(Long.SIZE));
  }

  @Override
  public List<String> methods() {
    List<String> methods = super.methods();
    methods.add(
        method(
            "Returns -t / 2^128 modulo p, from the upper words of t / p for up to "
                + terms
                + " terms of t.",
            "reduce(long sum)",
            "return Math.multiplyHigh(sum + " + bias + ", MODULUS);"));
    methods.add(
        method(
            "Returns the upper word of a (high 2^64 + low) modulo 2^128.",
            "upperWord(long a, long high, long low)",
            "return a * high + Math.multiplyHigh(a, low);"));
    methods.add(
        method(
            "Returns the upper word of a b / p modulo 2^128.",
            "product(long a, long b)",
            "long low = b * " + hex(inverse) + ";",
            "long high = b * %s + Math.multiplyHigh(b, %s) + (low >>> 63);"
                .formatted(high(inverse), hex(inverse)),
            "return a * high + Math.multiplyHigh(a, low);"));
    return methods;
  }
}
