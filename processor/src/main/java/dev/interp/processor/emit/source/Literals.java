package dev.interp.processor.emit.source;

import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes the elements of a field, and tables of them, as Java expressions.
 *
 * @param <E> the type of the elements
 */
public abstract class Literals<E> {
  /** An array literal costs 8 bytes of a 64 KiB initializer for each entry, and javac time. */
  private static final int LONGEST_ARRAY = 256;

  /** Past some 20 lines a table is not read by people, and text is more compact. */
  private static final int LONGEST_ARRAY_TEXT = 6000;

  /** The Java type of an element. */
  public final String type;

  private Literals(String type) {
    this.type = type;
  }

  /** Returns an expression for one element. */
  public abstract String of(E element);

  /** Appends the entries that {@link dev.interp.support.Tables} reads as this element. */
  abstract void encode(E element, StringBuilder text);

  /**
   * Offers a table as {@code nameTable()}: a constant if it is short, and else text that the method
   * {@code read} parses on first use.
   */
  public final void offerTable(Members members, String name, List<E> elements) {
    if (elements.size() <= LONGEST_ARRAY && encode(elements).length() <= LONGEST_ARRAY_TEXT) {
      String constant = Members.constantName(name);
      members.alias(name + "Table()", constant);
      members.offerField(constant, "E[]", () -> members.code("{" + list(elements) + "}"));
    } else {
      members.lazyCode(
          name + "Table", "E[]", () -> TableText.read(elements.size(), encode(elements), members));
    }
  }

  private String list(List<E> elements) {
    return elements.stream().map(this::of).collect(Collectors.joining(", "));
  }

  private String encode(List<E> elements) {
    StringBuilder text = new StringBuilder();
    elements.forEach(element -> encode(element, text));
    return text.toString();
  }

  /** Returns a signed long in decimal. */
  public static String decimal(long value) {
    return value + (value == (int) value ? "" : "L");
  }

  /** Returns the bits of a long. */
  public static String hex(long value) {
    return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + "L";
  }

  /** Longs, which are written as bits where they would be mistaken for negative numbers. */
  public static final class Longs extends Literals<Long> {
    private final boolean unsigned;

    public Longs(boolean unsigned) {
      super("long");
      this.unsigned = unsigned;
    }

    @Override
    public String of(Long element) {
      return unsigned && element < 0 ? hex(element) : decimal(element);
    }

    @Override
    void encode(Long element, StringBuilder text) {
      text.append(Long.toString(element, TableText.RADIX)).append(',');
    }
  }

  public static final class Integers extends Literals<BigInteger> {
    public Integers() {
      super("BigInteger");
    }

    @Override
    public String of(BigInteger element) {
      return element.bitLength() < Long.SIZE
          ? "BigInteger.valueOf(" + decimal(element.longValue()) + ")"
          : "new BigInteger(\"" + element + "\")";
    }

    @Override
    void encode(BigInteger element, StringBuilder text) {
      text.append(element.toString(TableText.RADIX)).append(',');
    }
  }

  public static final class Rationals extends Literals<Rational> {
    private final Integers integers = new Integers();

    public Rationals() {
      super(Rational.class.getName());
    }

    @Override
    public String of(Rational element) {
      BigInteger numerator = element.numerator();
      BigInteger denominator = element.denominator();
      if (Math.max(numerator.bitLength(), denominator.bitLength()) >= Long.SIZE) {
        return type + ".parse(\"" + element + "\")";
      }
      String over = element.isInteger() ? "" : ", " + decimal(denominator.longValue());
      return type + ".of(" + decimal(numerator.longValue()) + over + ")";
    }

    @Override
    void encode(Rational element, StringBuilder text) {
      integers.encode(element.numerator(), text);
      integers.encode(element.denominator(), text);
    }
  }
}
