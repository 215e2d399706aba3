package dev.interp.grammar.parse;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceParserTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4       | (1 PLUS (2 TIMES 3) MINUS 4)
          -2^2                | -(2^2)
          2^3^-x              | (2^(3^-x))
          1e9+7               | (1e9 PLUS 7)
          -5x**3/12           | (-5 TIMES (x^3) DIVIDE 12)
          1900.*0b11-1.e3     | ((1900. TIMES 0b11) MINUS 1.e3)
          0xE+1               | (0xE PLUS 1)
          +(a / b) * f(1, .5) | ((a DIVIDE b) TIMES f[1, .5])
          SUM(i IN 1..n, i^2) | sum[i, 1, n, (i^2)]
          """)
  void bindsOperators(String text, String tree) {
    Expression parsed = SourceParser.expression(Source.of("a", text), diagnostics).orElseThrow();
    assertThat(show(parsed, text)).isEqualTo(tree);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package",
        "const",
        "poly",
        "basis",
        "assert",
        "mod",
        "over",
        "Q",
        "GF",
        "through",
        "from",
        "values",
        "degree",
        "on",
        "at",
        "bitreversed",
        "in",
        "sum",
        "binomial",
        "roots"
      })
  void aKeywordServesAsAName(String word) {
    String text =
        "package K.K const K = K poly K(K) mod K = sum(K in K..K, K) degree K"
            + " basis K mod K on K..K at <K> assert K(K) == K";
    assertThat(parse(text.replace("K", word)))
        .hasExactlyElementsOfTypes(
            Statement.PackageName.class,
            Statement.Constant.class,
            Statement.Poly.class,
            Statement.Basis.class,
            Statement.Assertion.class);
    assertThat(diagnostics.list()).isEmpty();
  }

  /** The mark § stands where the error must point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          §import a                          | expected a statement (package, const, poly, basis, field or assert), but found 'import'
          poly §7                            | expected a name, but found '7'
          poly f §through <(1,1)>            | expected 'mod' or 'over', but found 'through'
          poly f over §R                     | expected 'Q' or 'GF', but found 'R'
          poly f mod 7§                      | expected 'through', 'from' or '=', but the text ends
          poly f mod through §<(1,1)>        | 'through' was taken for a name
          poly f mod 7 through §a.csv        | expected a list such as <(1, 4), (2, 9)> or a file name in double quotes
          poly f mod 7 through §"a.csv       | this quote is not closed on its line
          poly f mod 7 through <§1, 2>       | expected a point such as (1, 2), but found '1'
          poly f mod 7 through <(1,1), §2>   | expected a point such as (1, 2) or '>', but found '2'
          poly f mod 7 through <(1,1) §(2,2)>| expected ',' or '>', but found '('
          poly f mod 7 through <(1,1§,2)>    | expected ')', but found ','
          poly f mod 7 from 1 values <1,§,2> | expected a number or '>', but found ','
          poly f(x) mod 7 = 2§(x + 1)        | a product is written with *
          poly f(x) mod 7 = x§²              | found '²' (U+00B2); a power is written with ^
          poly f(x) mod 7 = §g(i in 1..x, i) | 'in' belongs in a sum
          const a =§ const b = 1             | this statement is not finished where the next one begins
          const a = (1§ const b = 1          | expected ')', but the next statement begins
          const a = 1 §/* b                  | this comment is never closed with */
          const a = §😀                      | found a character that the language does not use
          basis b mod 7 on §1, 2             | expected nodes: a list <1, 2, 3>, a range 1..3
          basis b mod 7 on [1, 2§>           | expected ',' or ']', but found '>'
          poly f mod 7 through {[1, 2§)}     | expected ']', but found ')'
          const a = 7 §% 2                   | there is no remainder
          const a = 3 §<< 4                  | a<<k is written a * 2^k
          const a = §sum(i**2 for i in r(5)) | a sum is written sum(i in a..b, e)
          basis b mod 7 on §roots(2, 3) * 2  | c * roots(n, g)
          basis b mod 7 on §2 / roots(2, 3)  | c * roots(n, g)
          basis b mod 7 on 1..2 degree 1 at 3..4 degree §1 | the degree is given twice
          assert 1 §= 1                      | expected '==', but found '='
          """)
  void wordsASyntaxErrorForTheUser(String marked, String cause) {
    assertThat(onlyError(marked, "Syntax")).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poly f mod 7 through <(1,1), §..., (5,5)>",
        "poly f mod 7 from 1 values <1, 2§...>",
        "poly f mod 7 from 1 values <1, 2, §…>",
        "poly f mod 7 from 1 values <1, 2, §.., 9>",
        "poly f mod 7 from 1 values <1，2，§。。。>",
        "basis b mod 7 on 1§...5"
      })
  void refusesAnEllipsis(String marked) {
    assertThat(onlyError(marked, "Ellipsis")).contains("write out every item");
  }

  @Test
  void recognizesAntlrsOwnOutput() {
    assertThat(onlyError("§token literal names:\nnull\n'<'\n", "AntlrFile")).contains("ANTLR");
  }

  @Test
  void goesOnAtTheNextStatementAndKeepsTheBrokenName() {
    List<Statement> statements =
        parse("const a = (1\nconst b = 2; const c = *; const on = 3\n?\npoly f mod 7 = 1");
    assertThat(diagnostics.list())
        .extracting(error -> error.location().orElseThrow().toString())
        .containsExactly("a:1:13", "a:2:24", "a:3:1");
    assertThat(statements)
        .extracting(s -> s.getClass().getSimpleName() + " " + ((Statement.Named) s).name().text())
        .containsExactly("Broken a", "Constant b", "Broken c", "Constant on", "Poly f");
  }

  @Test
  void anArgumentHoldsOneExpressionOrFieldAndNothingElse() {
    assertThat(SourceParser.field(Source.of("a", "over GF(4, 7)"), diagnostics)).isPresent();
    assertThat(SourceParser.expression(Source.of("a", "1 2"), diagnostics)).isEmpty();
    assertThat(diagnostics.list())
        .extracting(Diagnostic::headline)
        .containsExactly(
            "a:1:3: error: [Syntax] expected an operator or nothing more, but found '2'");
  }

  private List<Statement> parse(String text) {
    return SourceParser.statements(Source.of("a", text), diagnostics);
  }

  private String onlyError(String marked, String tag) {
    parse(marked.replace("§", ""));
    assertThat(diagnostics.list()).hasSize(1);
    Diagnostic error = diagnostics.list().get(0);
    assertThat(error.headline())
        .startsWith("a:1:" + (marked.indexOf('§') + 1) + ": error: [" + tag + "]");
    return error.message();
  }

  private static String show(Expression tree, String text) {
    if (tree instanceof Expression.Literal literal) {
      return text.substring(literal.offset(), literal.end());
    } else if (tree instanceof Expression.Name name) {
      return name.text();
    } else if (tree instanceof Expression.Negation negation) {
      return "-" + show(negation.operand(), text);
    } else if (tree instanceof Expression.Power power) {
      return "(" + show(power.base(), text) + "^" + show(power.exponent(), text) + ")";
    } else if (tree instanceof Expression.Chain chain) {
      return chain.links().stream()
          .map(link -> " " + link.operator() + " " + show(link.operand(), text))
          .collect(joining("", "(" + show(chain.first(), text), ")"));
    } else if (tree instanceof Expression.Call call) {
      return call.function().text() + showAll(call.arguments(), text);
    }
    Expression.Sum sum = (Expression.Sum) tree;
    return "sum" + showAll(List.of(sum.variable(), sum.from(), sum.to(), sum.body()), text);
  }

  private static List<String> showAll(List<Expression> trees, String text) {
    return trees.stream().map(tree -> show(tree, text)).toList();
  }
}
