package dev.interp.processor.check;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.grammar.tree.Statement;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.Identity;
import java.util.Optional;

/** Checks one {@code field} statement. */
record FieldCheck(Context context, Domains domains, Statement.Field statement) {
  Draft draft(Identity identity) {
    FieldDeclaration field =
        statement.parameter().isPresent()
            ? FieldDeclaration.ofAnyPrime(identity, parameter(statement.parameter().get()))
            : new FieldDeclaration(identity, prime(), Optional.empty());
    return new Draft(statement.name().offset(), 0, () -> field);
  }

  private String parameter(Name parameter) {
    if (modulus().orElse(null) instanceof Name name && name.text().equals(parameter.text())) {
      return parameter.text();
    }
    throw new Refusal(
        Tag.BAD_FIELD,
        modulus().orElse(parameter).offset(),
        "the parameter of a field is its whole modulus, as in " + withParameter(parameter));
  }

  private Domain.WordPrime prime() {
    Name declared = statement.name();
    if (modulus().orElse(null) instanceof Name name && !context.names.isKnown(name)) {
      Refusal unknown = context.names.unknown(name);
      int end = declared.offset() + declared.text().length();
      throw unknown.fix.isPresent()
          ? unknown
          : new Refusal(
                  Tag.UNKNOWN_NAME,
                  name.offset(),
                  unknown.reason
                      + "; a modulus that is input is named as in "
                      + withParameter(name))
              .with(Fix.insert("Name the parameter", end, "(" + name.text() + ")"));
    }
    Domain<?> domain = domains.of(statement.field());
    if (domain instanceof Domain.WordPrime prime) {
      return prime;
    }
    throw new Refusal(
        Tag.BAD_FIELD,
        declared.offset(),
        "a field declaration takes a prime below 2^64, but '"
            + declared.text()
            + "' is "
            + Characters.clip(domain.describe())
            + "; the runtime library interpolates there, with dev.interp.method.Lagrange and"
            + " dev.interp.field."
            + libraryClass(domain));
  }

  /** Returns the p of {@code mod p} or {@code over GF(p)}. */
  private Optional<Expression> modulus() {
    if (statement.field() instanceof FieldClause.Galois galois && galois.polynomial().isEmpty()) {
      return Optional.of(galois.size());
    }
    return statement.field() instanceof FieldClause.Modulo modulo
        ? Optional.of(modulo.modulus())
        : Optional.empty();
  }

  private String withParameter(Name name) {
    return "field " + statement.name().text() + "(" + name.text() + ") mod " + name.text();
  }

  private static String libraryClass(Domain<?> domain) {
    if (domain instanceof Domain.Rationals) {
      return "Rational";
    }
    if (domain instanceof Domain.LargePrime) {
      return "BigFp";
    }
    return domain instanceof Domain.Binary ? "BinaryField" : "BigBinaryField";
  }
}
