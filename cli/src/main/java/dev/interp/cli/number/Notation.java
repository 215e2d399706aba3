package dev.interp.cli.number;

import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.PolyDeclaration;
import java.util.List;
import java.util.Optional;

/**
 * How one function, its variable and its numbers are written for a reader.
 *
 * @param name the function's
 */
public record Notation<E>(Domain<E> domain, String name, String variable) {
  /** Stands for what is left out. */
  public static final String CUT = "...";

  // Enough for a 256-bit element, and for a long.
  private static final int DIGITS_ALONE = 80;
  private static final int DIGITS_IN_A_FORMULA = 21;

  /** Returns the names that a declaration uses. */
  public static <E> Notation<E> of(Declaration<E> declaration) {
    String variable = declaration instanceof PolyDeclaration<E> poly ? poly.parameter() : "x";
    return new Notation<>(declaration.domain(), declaration.identity().name(), variable);
  }

  /** Returns "f(x)". */
  public String function() {
    return name + "(" + variable + ")";
  }

  /** Returns "f(3)". */
  public String functionAt(E x) {
    return name + "(" + number(x) + ")";
  }

  /** Returns an element as results are printed, without the middle of a very long one. */
  public String canonical(E element) {
    return clip(domain.field().format(element), DIGITS_ALONE);
  }

  /** Returns an element for a formula: modulo a prime, -1/2 rather than its long residue. */
  public String number(E element) {
    return clip(
        Numbers.smallFraction(domain, element)
            .map(Rational::toString)
            .orElseGet(() -> domain.field().format(element)),
        DIGITS_IN_A_FORMULA);
  }

  /** Returns a number that may follow an operator: in brackets, if it has a sign or a slash. */
  public String operand(E element) {
    String number = number(element);
    return number.startsWith("-") || number.contains("/") ? "(" + number + ")" : number;
  }

  /** Returns "(left - node)", or "(left + 2)" for the node -2. */
  public String gap(String left, E node) {
    return "(" + left + " " + minus(number(node)) + ")";
  }

  /** Returns "+ term", or "- 2x" for the term "-2x". */
  public static String plus(String term) {
    return signed("+", "-", term);
  }

  /** Returns "- term", or "+ 2x" for the term "-2x". */
  public static String minus(String term) {
    return signed("-", "+", term);
  }

  /** Returns a polynomial in the variable. */
  public String polynomial(Poly<?> polynomial) {
    // After a digit, a name such as e1 would be read as part of the number.
    String text = polynomial.toString();
    return (variable.length() == 1 ? text : text.replaceAll("(?<=\\d)x", "*x"))
        .replace("x", variable);
  }

  /** Returns a polynomial with residues as the small fractions that they equal, if any does. */
  public Optional<String> withFractions(Poly<E> polynomial) {
    List<E> coefficients = polynomial.coefficients();
    if (coefficients.stream().allMatch(c -> Numbers.smallFraction(domain, c).isEmpty())) {
      return Optional.empty();
    }
    List<Rational> fractions =
        coefficients.stream()
            .map(c -> Numbers.smallFraction(domain, c).orElse(Numbers.canonical(domain, c)))
            .toList();
    return Optional.of(polynomial(Poly.of(Rational.FIELD, fractions)));
  }

  /** Returns "1 node" or "2 nodes". */
  public static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }

  private static String signed(String operator, String opposite, String term) {
    return term.startsWith("-") ? opposite + " " + term.substring(1) : operator + " " + term;
  }

  /** Leaves out the middle of each run of more than {@code digits} digits. */
  private static String clip(String number, int digits) {
    int slash = number.indexOf('/');
    if (slash >= 0) {
      return clip(number.substring(0, slash), digits)
          + "/"
          + clip(number.substring(slash + 1), digits);
    }
    int kept = Math.min(digits / 3, 12);
    return number.length() <= digits
        ? number
        : number.substring(0, kept) + CUT + number.substring(number.length() - kept);
  }
}
