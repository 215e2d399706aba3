package dev.interp.cli.explain;

import static dev.interp.cli.number.Notation.CUT;

import dev.interp.cli.explain.Explanation.Section;
import dev.interp.cli.number.Notation;
import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A polynomial as the sum of the terms that one method gives. Of a long sum only the first terms
 * are computed, so the working costs little beside the result.
 */
public abstract class Form<E> {
  /** The working is shown at no more arguments than this. */
  public static final int MOST_ARGUMENTS = 3;

  /** A sum of more terms is clipped to {@link #FIRST_TERMS}. */
  static final int MOST_TERMS = 12;

  static final int MOST_FACTORS = 6;

  private static final int FIRST_TERMS = 8;
  private static final int FIRST_FACTORS = 3;
  private static final int WIDTH = 98;

  final Notation<E> notation;
  final Field<E> field;
  final int size;

  Form(Notation<E> notation, int size) {
    this.notation = notation;
    this.size = size;
    field = notation.domain().field();
  }

  /** Returns the steps from the points to this form. */
  public abstract List<Section> derivation();

  /** Writes a term with {@code x} put in or, without one, with the variable. */
  abstract String term(int i, Optional<E> x);

  /** Returns a term's value. */
  abstract E value(int i, E x);

  /** Returns the lines that define what the terms refer to. */
  List<String> definitions(Optional<E> x) {
    return List.of();
  }

  /** Puts the numbers in, and adds the terms up to {@code total}. */
  public Section at(E x, E total) {
    String left = notation.functionAt(x);
    String margin = " ".repeat(left.length());
    List<String> lines = new ArrayList<>(definitions(Optional.of(x)));
    lines.addAll(column(left, i -> term(i, Optional.of(x))));
    if (size > 1) {
      List<String> values = summands(i -> notation.number(value(i, x)));
      String row = margin + " = " + String.join(" ", values);
      lines.addAll(row.length() <= WIDTH ? List.of(row) : column(margin, values));
    }
    lines.add(margin + " = " + result(total));
    return new Section(heading(x), lines);
  }

  final String heading(E x) {
    return "At " + notation.variable() + " = " + notation.number(x);
  }

  /** Returns a value as the terms are written and, if that differs, as it is printed. */
  final String result(E value) {
    String number = notation.number(value);
    String canonical = notation.canonical(value);
    return number.equals(canonical) || number.contains(CUT)
        ? canonical
        : number + " = " + canonical;
  }

  /** Returns the definitions and the sum, in the variable. */
  final List<String> formula() {
    List<String> lines = new ArrayList<>(definitions(Optional.empty()));
    lines.addAll(column(notation.function(), i -> term(i, Optional.empty())));
    return lines;
  }

  /** Returns how many of the terms are written out. */
  final int shown() {
    return size <= MOST_TERMS ? size : FIRST_TERMS;
  }

  /** Returns the text for x in a term. */
  final String argument(Optional<E> x) {
    return x.map(notation::number).orElse(notation.variable());
  }

  /** Returns "left = the sum", a term a line. */
  final List<String> column(String left, IntFunction<String> term) {
    return column(left, summands(term));
  }

  private static List<String> column(String left, List<String> summands) {
    String margin = " ".repeat(left.length() + 1);
    return IntStream.range(0, summands.size())
        .mapToObj(i -> (i == 0 ? left + " = " : margin) + summands.get(i))
        .toList();
  }

  private List<String> summands(IntFunction<String> term) {
    List<String> summands = new ArrayList<>();
    for (int i = 0; i < shown(); i++) {
      summands.add(i == 0 ? term.apply(0) : Notation.plus(term.apply(i)));
    }
    if (shown() < size) {
      summands.add("+ " + CUT + " " + (size - shown()) + " more terms");
    }
    return summands;
  }

  /** Returns "(left - a)(left - b)" for the nodes a and b; of many, the first and the last. */
  final String factors(String left, List<E> nodes) {
    if (nodes.size() > MOST_FACTORS) {
      return factors(left, nodes.subList(0, FIRST_FACTORS))
          + CUT
          + notation.gap(left, nodes.get(nodes.size() - 1));
    }
    return nodes.stream().map(node -> notation.gap(left, node)).collect(Collectors.joining());
  }

  /** Returns the product of x - node over the nodes. */
  final E product(E x, List<E> nodes) {
    E product = field.one();
    for (E node : nodes) {
      product = field.multiply(product, field.subtract(x, node));
    }
    return product;
  }
}
