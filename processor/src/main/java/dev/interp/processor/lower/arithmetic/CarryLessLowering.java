package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.plan.arithmetic.CarryLess;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Primitive;
import dev.interp.support.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * GF(2^k), and the prime 2, with no branch and no table.
 *
 * <p>An operand is split into s parts, each with every s-th bit. In the integer product of two
 * parts, every s-th bit starts a count of the one bits that meet there. No count reaches 2^s, so
 * none spills into the next, and its last bit is the carry-less sum. Reducing is linear, so many
 * products share one Barrett reduction, whose constants become shifts.
 */
public class CarryLessLowering extends Lowering {
  private final CarryLess arithmetic;
  private final int bits;
  private final boolean prime;

  /** Modulo the {@code prime} 2 an argument is reduced; in GF(2^k) it has been checked. */
  public CarryLessLowering(CarryLess arithmetic, boolean prime) {
    super(
        Fields.binary(arithmetic.bits(), BigInteger.valueOf(arithmetic.polynomial())),
        BigInteger.ONE.shiftLeft(arithmetic.bits()),
        BigInteger.ONE);
    this.arithmetic = arithmetic;
    this.prime = prime;
    bits = arithmetic.bits();
  }

  @Override
  public final Interval arguments() {
    return prime ? Interval.LONG : elements;
  }

  @Override
  public final Node argument(Node given) {
    return prime ? Node.of(Operator.AND, given, Node.literal(1)) : given;
  }

  @Override
  public final Node add(Node a, Node b) {
    return a.equals(Node.literal(0)) ? b : Node.of(Operator.XOR, a, b);
  }

  @Override
  public final Node subtract(Node a, Node b) {
    return add(a, b);
  }

  /** There is no scale, so a term times one is only added. */
  @Override
  public final Node reduce(List<Factors> products) {
    List<Factors> proper = new ArrayList<>();
    Node sum = Node.literal(0);
    for (Factors product : products) {
      if (product.right().equals(Node.literal(1))) {
        sum = add(sum, product.left());
      } else {
        proper.add(product);
      }
    }
    return proper.isEmpty() ? sum : add(sum, multiply(proper));
  }

  /** Returns the sum of the products. */
  Node multiply(List<Factors> products) {
    int count = products.size();
    String low = joined(count, " ^ ", i -> product("product(%s, %s)", i));
    String high = ", " + joined(count, " ^ ", i -> product("productHigh(%s, %s)", i));
    return sum("reduce(" + low + (arithmetic.isNarrow() ? "" : high) + ")", products, false);
  }

  final Node sum(String format, List<Factors> products, boolean leaks) {
    List<Interval> domain = Collections.nCopies(2 * products.size(), elements);
    return Node.of(
        new Primitive(format, domain, elements, reducedSum(), leaks),
        operands(products).toArray(Node[]::new));
  }

  @Override
  public List<String> methods() {
    return List.of(word("product", "lower", 0), word("productHigh", "upper", 64), reduction());
  }

  /** Returns the method for the bits of a product from {@code start} on. */
  private String word(String name, String which, int start) {
    int count = 1;
    while ((bits + count - 1) / count >= 1 << count) {
      count++;
    }
    int parts = count;
    String times = start == 0 ? "a%s * b%s" : "Math.multiplyHigh(a%s, b%s)";
    List<String> classes = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int i = part;
      String sum = joined(parts, " ^ ", j -> times.formatted(j, Math.floorMod(i - j, parts)));
      classes.add("((" + sum + ") & " + comb(i, parts, start, 2 * bits - 1) + ")");
    }
    String split = "long a%1$s = a & %2$s, b%1$s = b & %2$s;";
    return PrimeLowering.method(
        "Returns the " + which + " word of the carry-less product.",
        name + "(long a, long b)",
        joined(parts, "\n", i -> split.formatted(i, comb(i, parts, 0, bits))),
        "return " + String.join(" | ", classes) + ";");
  }

  /** Returns the word at {@code start} of every step-th bit from {@code first} to {@code end}. */
  private static String comb(int first, int step, int start, int end) {
    BigInteger comb = BigInteger.ZERO;
    for (int bit = first; bit < end; bit += step) {
      comb = comb.setBit(bit);
    }
    return PrimeLowering.hex(comb.shiftRight(start));
  }

  /** With m = x^2k / P, the quotient of t by P is exactly the top of t times m, over x^k. */
  private String reduction() {
    long polynomial = arithmetic.polynomial();
    List<String> quotient = new ArrayList<>(List.of("top"));
    List<String> remainder = new ArrayList<>(List.of("low"));
    long rest = polynomial ^ (1L << bits);
    for (int shift = 1; shift < bits - 1; shift++) {
      rest <<= 1;
      if (rest >>> bits != 0) {
        rest ^= polynomial;
        quotient.add("(top >>> " + shift + ")");
      }
    }
    for (int shift = 0; shift <= bits; shift++) {
      if ((polynomial >>> shift & 1) != 0) {
        remainder.add(shift == 0 ? "q" : "(q << " + shift + ")");
      }
    }
    return PrimeLowering.method(
        "Returns a sum of products modulo the polynomial, with no branch and no table.",
        arithmetic.isNarrow() ? "reduce(long low)" : "reduce(long low, long high)",
        arithmetic.isNarrow()
            ? "long top = low >>> " + bits + ";"
            : "long top = (high << " + (Long.SIZE - bits) + ") | (low >>> " + bits + ");",
        "long q = " + String.join(" ^ ", quotient) + ";",
        "return " + String.join(" ^ ", remainder) + ";");
  }
}
