package dev.interp.grammar.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.tree.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementSequenceTest {
  /** Each way for a statement to end. */
  private static final List<String> STATEMENTS =
      List.of(
          "package a",
          "package a.b",
          "const c = 1",
          "const c = d",
          "const c = -(2^3)",
          "poly f mod 7 through <(1,2)>",
          "poly f over Q through <(1,2),> degree 0",
          "poly f mod 7 through \"f.csv\"",
          "poly f over GF(2^2, 7) from 1 values <1, 2,>",
          "poly f(n) mod 7 = n",
          "poly f(n) mod 7 = sum(i in 1..n, i)",
          "basis b mod 7 on <1, 2>",
          "basis b mod 7 on 1..n",
          "basis b mod 7 on roots(2, 3)",
          "basis b mod 7 on 2 * roots(2, 3) bitreversed",
          "basis b mod 7 on roots(2, 3) degree 1",
          "basis b mod 7 on roots(2, 3) at 2 * roots(2, 3)",
          "basis b mod 7 on 0..1 at <3> degree 1",
          "field z mod 7",
          "FIELD field mod field",
          "private field any(p) mod p",
          "field q over GF(7)",
          "const field = 2field",
          "const c = poly",
          "poly field(field) mod field through x = [1], field = [2] degree 0",
          "poly f mod field through ((1, 2), (3, 4)) degree 1",
          "poly f mod 7 through {'field strength (T)': [1], 'field size over time': [2]} degree 0",
          "basis field mod field on (1)..field degree (0)",
          "assert f(1) == g(2)");

  private static List<Statement> parse(String text) {
    Diagnostics diagnostics = new Diagnostics();
    List<Statement> statements = SourceParser.statements(Source.of("s", text), diagnostics);
    assertThat(diagnostics.list()).as(text).isEmpty();
    return statements;
  }

  @Test
  void aFieldEndsAPastedList() {
    assertThat(parse("poly f mod 7 through [1 4; 2 9] field any(p) mod p"))
        .hasExactlyElementsOfTypes(Statement.Poly.class, Statement.Field.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", " ", ";", " // note\n"})
  void anyStatementMayFollowAnyOther(String separator) {
    for (String first : STATEMENTS) {
      for (String second : STATEMENTS) {
        assertThat(parse(first + separator + second + separator))
            .hasSize(2)
            .startsWith(parse(first).get(0));
      }
    }
  }
}
