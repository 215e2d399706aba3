package dev.interp.processor.model;

/**
 * A declaration that has passed every check. Its elements are canonical and in declared order.
 *
 * @param <E> the type of the field's elements
 */
public sealed interface Declaration<E> permits PolyDeclaration, BasisDeclaration, FieldDeclaration {
  /** Returns its names. */
  Identity identity();

  /** Returns its field. */
  Domain<E> domain();

  /** Returns its field in words, such as "modulo 7". */
  default String describeField() {
    return domain().describe();
  }
}
