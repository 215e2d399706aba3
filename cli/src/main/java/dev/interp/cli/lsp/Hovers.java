package dev.interp.cli.lsp;

import dev.interp.cli.lsp.Cursor.Binding;
import dev.interp.cli.number.Notation;
import dev.interp.cli.number.RationalSize;
import dev.interp.grammar.source.Characters;
import dev.interp.poly.Poly;
import dev.interp.processor.check.Checker;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.model.Symbol;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;

/** Says what a name stands for, in Markdown. A name whose statement has an error gets nothing. */
final class Hovers {
  /** Beyond this the checker's own limits allow seconds of work, which a glance is not worth. */
  private static final int MOST_POINTS = 4096;

  /** Over Q, the estimated bits of all coefficients together. */
  private static final int MOST_BITS = 1 << 18;

  private static final int MOST_CHARACTERS = 400;
  private static final int MOST_FRACTIONS = 32;

  /** Returns a hover without its markup, which is only that of code. */
  static Hover plain(Hover hover) {
    String text = hover.getContents().getRight().getValue().replaceAll("```.*\n|`", "");
    return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text), hover.getRange());
  }

  private Hovers() {}

  static Optional<Hover> at(Analysis analysis, Position position) {
    Document document = analysis.document();
    Cursor cursor = new Cursor(document.text(), document.offset(position));
    return cursor
        .name()
        .flatMap(
            name ->
                cursor
                    .binding()
                    .map(binding -> declared(analysis, binding))
                    .orElseGet(() -> predefined(name.text()))
                    .map(text -> new MarkupContent(MarkupKind.MARKDOWN, text))
                    .map(content -> new Hover(content, document.range(name.span()))));
  }

  private static Optional<String> predefined(String name) {
    return Optional.ofNullable(Checker.predefined().get(name))
        .map(
            prime ->
                code(name + " = " + prime)
                    + "A predefined prime of "
                    + prime.numerator().bitLength()
                    + " bits.");
  }

  private static Optional<String> declared(Analysis analysis, Binding binding) {
    return analysis.symbols().stream()
        .filter(symbol -> symbol.span().start() == binding.span().start())
        .findAny()
        .flatMap(symbol -> describe(analysis, symbol));
  }

  private static Optional<String> describe(Analysis analysis, Symbol symbol) {
    Declaration<?> declaration = analysis.declarations().get(symbol.name());
    if (declaration instanceof PolyDeclaration<?> poly) {
      return Optional.of(poly(poly) + javaClass(poly));
    } else if (declaration instanceof BasisDeclaration<?> basis) {
      return Optional.of(basis(basis) + javaClass(basis));
    } else if (declaration instanceof FieldDeclaration field) {
      return Optional.of(field(field) + javaClass(field));
    }
    return symbol.value().map(value -> code("const " + symbol.name() + " = " + value));
  }

  private static <E> String poly(PolyDeclaration<E> poly) {
    String name = poly.identity().name();
    Domain<E> domain = poly.domain();
    String field = " " + Characters.clip(domain.describe()) + ".";
    if (poly.points().isPresent() && poly.length() > MOST_POINTS) {
      return code("poly " + name) + "Degree at most " + (poly.length() - 1) + field;
    }
    boolean tooLong =
        domain instanceof Domain.Rationals
            && poly.points().isPresent()
            && poly.length() * RationalSize.coefficientBits(domain, poly.points().get())
                > MOST_BITS;
    String formula = tooLong ? code("poly " + name) : formula(Notation.of(poly), poly.polynomial());
    return formula + "Degree " + poly.degree() + field;
  }

  /** Modulo a prime, a second line shows the residues as the small fractions that they equal. */
  private static <E> String formula(Notation<E> notation, Poly<E> polynomial) {
    String left = notation.function() + " = ";
    String formula = left + notation.polynomial(polynomial);
    Optional<String> fractions =
        polynomial.degree() < MOST_FRACTIONS
            ? notation.withFractions(polynomial)
            : Optional.empty();
    return fractions.map(text -> code(formula, left + text)).orElseGet(() -> code(formula));
  }

  private static String basis(BasisDeclaration<?> basis) {
    return code("basis " + basis.identity().name())
        + Notation.count(basis.nodes().size(), "node")
        + (basis.targets().isEmpty()
            ? ""
            : " and " + Notation.count(basis.targets().size(), "target"))
        + ". Degree "
        + basis.degree()
        + " "
        + Characters.clip(basis.domain().describe())
        + ".";
  }

  private static String field(FieldDeclaration field) {
    String parameter = field.parameter().map(p -> "(" + p + ")").orElse("");
    return code("field " + field.identity().name() + parameter)
        + "Interpolates points that arrive at run time, "
        + field.describeField()
        + ".";
  }

  private static String javaClass(Declaration<?> declaration) {
    return (declaration.identity().isPrivate() ? "\n\nPackage-private class `" : "\n\nClass `")
        + declaration.identity().qualifiedName()
        + "`.";
  }

  private static String code(String... lines) {
    StringBuilder block = new StringBuilder("```interp\n");
    for (String line : lines) {
      block.append(shortened(line)).append('\n');
    }
    return block.append("```\n").toString();
  }

  /** Keeps both ends: a polynomial's highest and lowest terms, or a number's digits. */
  private static String shortened(String line) {
    if (line.length() <= MOST_CHARACTERS) {
      return line;
    }
    int head = MOST_CHARACTERS / 2;
    int tail = line.length() - head;
    int termEnd = Math.max(line.lastIndexOf(" + ", head), line.lastIndexOf(" - ", head));
    int termStart = line.indexOf(' ', tail);
    return (termEnd < 0 ? line.substring(0, head) : line.substring(0, termEnd + 3))
        + "..."
        + line.substring(termStart < 0 ? tail : termStart);
  }
}
