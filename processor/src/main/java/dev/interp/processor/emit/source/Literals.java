package dev.interp.processor.emit.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.interp.field.Rational;
import dev.interp.support.Tables;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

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

  public final TypeName type;
  private final String reader;

  private Literals(TypeName type, String reader) {
    this.type = type;
    this.reader = reader;
  }

  /** Returns an expression for one element. */
  public abstract CodeBlock of(E element);

  /** Appends the entries that {@link Tables} reads as this element. */
  abstract void encode(E element, StringBuilder text);

  /** Returns the initializer of an array. */
  public final CodeBlock table(List<E> elements, Members members) {
    StringBuilder text = new StringBuilder();
    for (E element : elements) {
      encode(element, text);
    }
    if (elements.size() <= LONGEST_ARRAY && text.length() <= LONGEST_ARRAY_TEXT) {
      return CodeBlock.of(
          "{$L}", elements.stream().map(this::of).collect(CodeBlock.joining(",$W")));
    }
    return TableText.read(reader, elements.size(), text.toString(), members);
  }

  /** Returns a signed long in decimal. */
  public static CodeBlock decimal(long value) {
    return CodeBlock.of("$L$L", value, value == (int) value ? "" : "L");
  }

  /** Returns the bits of a long. */
  public static CodeBlock hex(long value) {
    return CodeBlock.of("0x$LL", Long.toHexString(value).toUpperCase(Locale.ROOT));
  }

  /** Longs, which are written as bits where they would be mistaken for negative numbers. */
  public static final class Longs extends Literals<Long> {
    private final boolean unsigned;

    public Longs(boolean unsigned) {
      super(TypeName.LONG, "longs");
      this.unsigned = unsigned;
    }

    @Override
    public CodeBlock of(Long element) {
      return unsigned && element < 0 ? hex(element) : decimal(element);
    }

    @Override
    void encode(Long element, StringBuilder text) {
      text.append(Long.toString(element, TableText.RADIX)).append(',');
    }
  }

  public static final class Integers extends Literals<BigInteger> {
    public Integers() {
      super(ClassName.get(BigInteger.class), "integers");
    }

    @Override
    public CodeBlock of(BigInteger element) {
      return element.bitLength() < Long.SIZE
          ? CodeBlock.of("$T.valueOf($L)", type, decimal(element.longValue()))
          : CodeBlock.of("new $T($S)", type, element);
    }

    @Override
    void encode(BigInteger element, StringBuilder text) {
      text.append(element.toString(TableText.RADIX)).append(',');
    }
  }

  public static final class Rationals extends Literals<Rational> {
    private final Integers integers = new Integers();

    public Rationals() {
      super(ClassName.get(Rational.class), "rationals");
    }

    @Override
    public CodeBlock of(Rational element) {
      BigInteger numerator = element.numerator();
      BigInteger denominator = element.denominator();
      if (Math.max(numerator.bitLength(), denominator.bitLength()) >= Long.SIZE) {
        return CodeBlock.of("$T.parse($S)", type, element);
      }
      CodeBlock top = decimal(numerator.longValue());
      return element.isInteger()
          ? CodeBlock.of("$T.of($L)", type, top)
          : CodeBlock.of("$T.of($L, $L)", type, top, decimal(denominator.longValue()));
    }

    @Override
    void encode(Rational element, StringBuilder text) {
      integers.encode(element.numerator(), text);
      integers.encode(element.denominator(), text);
    }
  }
}
