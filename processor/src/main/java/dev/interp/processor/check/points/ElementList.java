package dev.interp.processor.check.points;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.data.Numerals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the nodes or the values of a declaration, reporting each one that is wrong. */
final class ElementList<E> {
  /** What the list holds. */
  enum Kind {
    /** Nodes as a user lists them, which may repeat. */
    NODES,
    /** Nodes that are distinct by construction. */
    CONSECUTIVE_NODES,
    VALUES
  }

  /** Longer numbers are shown reduced, since keeping a million of them would take gigabytes. */
  private static final int LONGEST_REMEMBERED = 128;

  /** A node's place, and the number written there if that is not the node's canonical form. */
  private record Seen(int offset, @Nullable Rational written) {}

  private final Mapping<E> mapping;
  private final Reporter reporter;
  private final Kind kind;
  private final List<E> elements = new ArrayList<>();
  private final Map<E, Seen> seen = new HashMap<>();
  private int[] offsets = new int[16];

  ElementList(Mapping<E> mapping, Reporter reporter, Kind kind) {
    this.mapping = mapping;
    this.reporter = reporter;
    this.kind = kind;
  }

  /** Appends a number, and returns the element that it names. */
  public E add(Rational exact, int offset) {
    E element = mapping.element(exact, offset);

    if (kind == Kind.NODES) {
      requireNew(element, exact, offset);
    }
    if (elements.size() == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[elements.size()] = offset;
    elements.add(element);
    return element;
  }

  List<E> elements() {
    return elements;
  }

  /** Returns the place of each element; the array may be longer. */
  int[] offsets() {
    return offsets;
  }

  private void requireNew(E element, Rational exact, int offset) {
    boolean canonical =
        exact.isInteger()
            && exact.signum() >= 0
            && mapping.hasAtLeast(exact.numerator().add(BigInteger.ONE));
    boolean remembered = !canonical && Numerals.bits(exact) <= LONGEST_REMEMBERED;
    Seen first = seen.putIfAbsent(element, new Seen(offset, remembered ? exact : null));
    if (first == null) {
      return;
    }
    String earlier = first.written() == null ? mapping.show(element) : show(first.written());
    String place = reporter.describe(first.offset());
    throw new Refusal(
        Tag.DUPLICATE_NODE,
        offset,
        earlier.equals(show(exact))
            ? "x = " + earlier + " occurs twice, here and at " + place
            : "x = "
                + show(exact)
                + " and x = "
                + earlier
                + " ("
                + place
                + ") are equal "
                + mapping.describe());
  }

  /** Returns the elements, once they are known to be within the limit on length over Q. */
  List<E> bounded() {
    if (mapping.isExact()) {
      requireShort(IntStream.range(0, elements.size()).boxed().toList());
    }
    return elements;
  }

  /** A weight is as long as all the nodes together; values are brought to one denominator. */
  void requireShort(List<Integer> indices) {
    Set<BigInteger> denominators = new HashSet<>();
    long bits = 0;
    for (int index : indices) {
      Rational exact = (Rational) elements.get(index);
      if (kind != Kind.VALUES) {
        bits += Numerals.bits(exact);
      } else if (denominators.add(exact.denominator())) {
        bits += exact.denominator().bitLength();
      }
      if (bits > Limits.RATIONAL_LIST_BITS) {
        throw new Refusal(
            Tag.LIMIT_EXCEEDED,
            offsets[index],
            (kind == Kind.VALUES ? "the denominators of the values" : "the nodes")
                + " up to here are together longer than the limit of "
                + Limits.RATIONAL_LIST_BITS
                + " bits over Q");
      }
    }
  }
}
