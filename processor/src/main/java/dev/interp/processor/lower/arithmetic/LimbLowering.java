package dev.interp.processor.lower.arithmetic;

import dev.interp.processor.lower.Factors;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Operation.Leaf;
import dev.interp.processor.program.Operation.Operator;
import dev.interp.processor.program.Operation.Wrapping;
import dev.interp.processor.program.Program;
import dev.interp.processor.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The one primitive of a prime above 2^64, unrolled: out = (a - b) c / R + d, by Montgomery's
 * method, one column of limbs at a time. The runtime's loops do the rest.
 *
 * <p>Two limbs are shifted so that the lower w bits of their product come out at the top of one
 * word, and the others in the next word.
 */
public final class LimbLowering {
  private final BigInteger prime;
  private final int count;
  private final int width;
  private final int rightShift;
  private final Interval limb;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Node, String> names = new HashMap<>();

  private LimbLowering(LimbArithmetic arithmetic) {
    prime = arithmetic.prime();
    count = arithmetic.count();
    width = arithmetic.width();
    rightShift = Long.SIZE - width - (Long.SIZE - width) / 2;
    limb = Interval.below(BigInteger.ONE.shiftLeft(width));
  }

  /** Returns the body of {@link dev.interp.support.Limbs}'s {@code multiplyAdd}. */
  public static Program multiplyAdd(LimbArithmetic arithmetic) {
    return new LimbLowering(arithmetic).program();
  }

  private Program program() {
    List<Node> a = new ArrayList<>();
    List<Node> c = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Node difference = read("a", i).minus(read("b", i));
      a.add(pin("a" + i, shift(Operator.SHIFT_LEFT, difference, Long.SIZE - width - rightShift)));
      c.add(pin("c" + i, shift(Operator.SHIFT_LEFT, read("c", i), rightShift)));
    }
    List<Node> quotients = new ArrayList<>();
    Node carry = Node.literal(0);
    for (int k = 0; k < 2 * count - 1; k++) {
      List<Factors> products = new ArrayList<>();
      for (int i = Math.max(0, k - count + 1); i <= Math.min(k, count - 1); i++) {
        products.add(new Factors(a.get(i), c.get(k - i)));
      }
      for (int i = Math.max(0, k - count + 1); i < Math.min(k, count); i++) {
        multipleOfPrime(quotients.get(i), k - i).ifPresent(products::add);
      }
      // The carry comes last, so that the products need not wait for the column before.
      Node low = products.stream().map(this::low).reduce(Node::plus).orElseThrow().plus(carry);
      if (k < count) {
        quotients.add(pin("q" + k, quotient(pin("low" + k, low))));
        products.add(multipleOfPrime(quotients.get(k), 0).orElseThrow());
        low = low.plus(low(products.get(products.size() - 1)));
      } else {
        low = pin("low" + k, low.plus(read("d", k - count)));
        write(k - count, Node.of(Operator.AND, low, hex(limb.high())), limb);
      }
      Node high =
          products.stream()
              .map(p -> Node.of(Operator.UPPER_WORD, p.left(), p.right()))
              .reduce(Node::plus)
              .orElseThrow();
      carry = pin("carry" + k, high.plus(shift(Operator.SHIFT_RIGHT, low, width)));
    }
    write(count - 1, carry.plus(read("d", count - 1)), Interval.LONG);
    return new Program(steps, names);
  }

  /** The top limb is signed, and has room to spare. */
  private Node read(String number, int i) {
    Interval range = i < count - 1 ? limb : Interval.upTo(limb.high().shiftRight(1));
    return Node.of(new Leaf(number + "[" + i + "]", range, 0, true));
  }

  private void write(int i, Node node, Interval range) {
    steps.add(new Step.Output("out[" + i + "] = $0;", node, range));
  }

  private Node pin(String name, Node node) {
    names.put(node, name);
    steps.add(new Step.Pin(node));
    return node;
  }

  private Optional<Factors> multipleOfPrime(Node quotient, int index) {
    return Optional.of(prime.shiftRight(index * width).and(limb.high()))
        .filter(part -> part.signum() != 0)
        .map(part -> new Factors(quotient, hex(part.shiftLeft(rightShift))));
  }

  private Node low(Factors p) {
    return top(Node.of(new Wrapping(Operator.TIMES), p.left(), p.right()), Long.SIZE - width);
  }

  /** Returns -low / p modulo 2^w, shifted as a left factor. */
  private Node quotient(Node low) {
    BigInteger inverse = prime.negate().modInverse(BigInteger.ONE.shiftLeft(width));
    Node factor = hex(BigInteger.valueOf(inverse.longValue() << (Long.SIZE - width)));
    return top(Node.of(new Wrapping(Operator.TIMES), low, factor), rightShift);
  }

  private static Node top(Node word, int dropped) {
    return shift(Operator.SHIFT_RIGHT_UNSIGNED, word, dropped);
  }

  private static Node shift(Operator operator, Node node, int bits) {
    return Node.of(operator, node, Node.literal(bits));
  }

  private static Node hex(BigInteger word) {
    return Node.literal(PrimeLowering.hex(word), word);
  }
}
