package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.lower.Lowering;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.support.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the odd primes below 2^64 share: a word holds a residue of either sign. */
abstract class PrimeLowering extends Lowering {
  static final BigInteger WORD = BigInteger.ONE.shiftLeft(Long.SIZE);

  /** Constants of up to this many bits, such as binomials, are worth summing before any product. */
  private static final int SMALL = 20;

  final BigInteger prime;
  final Node modulus;

  PrimeLowering(BigInteger prime, BigInteger scale) {
    super(Fields.prime(prime), prime, scale);
    this.prime = prime;
    modulus = Node.literal("MODULUS", prime);
  }

  /** Returns the inverse of the prime modulo 2^128. */
  final BigInteger inverse() {
    return prime.modInverse(WORD.multiply(WORD));
  }

  static String hex(BigInteger word) {
    return "0x" + Long.toHexString(word.longValue()).toUpperCase(Locale.ROOT) + "L";
  }

  /** Returns a method whose body is these lines. */
  static String method(String summary, String signature, String... lines) {
    return "/** %s */\nlong %s {\n%s\n}".formatted(summary, signature, String.join("\n", lines));
  }

  /** The upper word of p times any long. */
  @Override
  public Interval reduced() {
    return new Interval(prime.negate().shiftRight(1), prime.shiftRight(1));
  }

  @Override
  public Interval factors() {
    return Interval.upTo(prime.add(BigInteger.ONE));
  }

  @Override
  public Interval nearlyCanonical() {
    return new Interval(prime.negate(), elements.high());
  }

  @Override
  public final Interval literals() {
    return Interval.upTo(prime.shiftRight(1));
  }

  @Override
  public Interval arguments() {
    return Interval.LONG;
  }

  @Override
  public Node argument(Node given) {
    return convertLeaking("residue($0)", given, Interval.LONG, elements);
  }

  @Override
  public final Node literal(BigInteger element) {
    boolean upper = element.compareTo(prime.shiftRight(1)) > 0;
    return Node.literal((upper ? element.subtract(prime) : element).longValueExact());
  }

  @Override
  public final Node canonical(Node node) {
    if (node.constant().isPresent()) {
      BigInteger element = node.range().low().mod(prime);
      return element.bitLength() < Long.SIZE
          ? Node.literal(element.longValue())
          : Node.literal(hex(element), element);
    }
    return node.fits(elements) ? node : convert("canonical($0)", node, nearlyCanonical(), elements);
  }

  @Override
  public Node add(Node a, Node b) {
    return a.plus(b);
  }

  @Override
  public Node subtract(Node a, Node b) {
    return a.minus(b);
  }

  @Override
  public final Optional<Node> combine(List<Factors> multiples, Node constant, Interval within) {
    Node exact = integerSum(multiples, constant, UnaryOperator.identity());
    boolean small =
        multiples.size() > 1
            && multiples.stream().allMatch(m -> m.right().range().size().bitLength() <= SMALL);
    return Optional.of(exact)
        .filter(node -> node.fits(within))
        .or(() -> centred(exact).filter(node -> node.fits(within)))
        .or(() -> lessPrime(multiples, constant).filter(node -> node.fits(within)))
        .or(() -> super.combine(multiples, constant, within))
        .or(() -> Optional.of(exact).filter(node -> small).map(this::barrett))
        .map(node -> node.fits(within) ? node : byHalves(multiples, constant))
        .filter(node -> node.fits(within));
  }

  private static Node integerSum(List<Factors> multiples, Node constant, UnaryOperator<Node> part) {
    List<Factors> terms = new ArrayList<>(multiples);
    terms.sort((a, b) -> b.right().range().low().signum() - a.right().range().low().signum());
    Node sum = terms.isEmpty() ? constant : Node.literal(0);
    for (int i = 0; i < terms.size(); i++) {
      long factor = terms.get(i).right().range().low().longValueExact();
      Node term = Node.literal(Math.abs(factor)).times(part.apply(terms.get(i).left()));
      if (factor < 0) {
        sum = (i == 0 ? constant : sum).minus(term);
      } else {
        sum = i == 0 ? term.plus(constant) : sum.plus(term);
      }
    }
    return sum;
  }

  /** Only what must be reduced in size gets here with a canonical residue. */
  private Optional<Node> centred(Node residue) {
    return Optional.of(convert("centred($0)", residue, elements, literals()));
  }

  /** A sum of two canonical residues less p is no larger than either. */
  private Optional<Node> lessPrime(List<Factors> multiples, Node constant) {
    if (multiples.size() < 2 || !multiples.get(0).right().equals(Node.literal(1))) {
      return Optional.empty();
    }
    List<Factors> terms = new ArrayList<>(multiples);
    terms.set(0, new Factors(terms.get(0).left().minus(modulus), terms.get(0).right()));
    return Optional.of(integerSum(terms, constant, UnaryOperator.identity()));
  }

  /**
   * With m = 2^64 / p rounded up and 0 <= t < 2^63, the upper word of t m is the quotient of t by p
   * or, only where t / p is within 1/2 of the next integer, that one.
   */
  private Node barrett(Node sum) {
    BigInteger lift = sum.range().low().min(BigInteger.ZERO).negate();
    lift = lift.add(lift.negate().mod(prime));
    Node lifted = sum.plus(Node.literal(lift + "L", lift));
    Interval domain = new Interval(BigInteger.ZERO, Interval.LONG.high());
    return convert("barrett($0)", lifted, domain, new Interval(reduced().low(), elements.high()));
  }

  /** Sums the upper and the lower halves of the words apart, which leaves one product. */
  private Node byHalves(List<Factors> multiples, Node constant) {
    Node bits = Node.literal(Integer.SIZE);
    BigInteger radix = BigInteger.ONE.shiftLeft(Integer.SIZE);
    Node mask = Node.literal("0xFFFFFFFFL", radix.subtract(BigInteger.ONE));
    Node upper =
        integerSum(multiples, Node.literal(0), x -> Node.of(Operator.SHIFT_RIGHT, x, bits));
    Node lower = integerSum(multiples, constant, x -> Node.of(Operator.AND, x, mask));
    Node factor = literal(field.divide(field.reduce(radix), scale));
    return reduce(List.of(new Factors(upper, factor)), lower);
  }

  @Override
  public List<String> methods() {
    return new ArrayList<>(
        List.of(
            method(
                "Returns the canonical residue of any long.",
                "residue(long x)",
                "return x >= 0 && x < MODULUS ? x : Math.floorMod(x, MODULUS);"),
            method(
                "Returns the canonical residue of an r from -p to p - 1.",
                "canonical(long r)",
                "return r + ((r >> 63) & MODULUS);"),
            method(
                "Returns the number nearest zero that has the canonical residue r.",
                "centred(long r)",
                "return r - (((((MODULUS >>> 1) - r) | r) >> 63) & MODULUS);"),
            method(
                "Returns a residue above -p/2 and below p of a t that is not negative.",
                "barrett(long t)",
                "return t - Math.multiplyHigh(t, %s) * MODULUS;"
                    .formatted(hex(WORD.divide(prime).add(BigInteger.ONE))))));
  }
}
