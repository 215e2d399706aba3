package dev.interp.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is answered at the cursor, which is {@code @} here; {@code ~} is a line end. */
class CursorTest {
  private record Marked(Document document, Position cursor) {
    static Marked of(String marked) {
      String text = marked.replace("$", "").replace('~', '\n');
      Document document = new Document("untitled:a", 1, text.replace("@", ""));
      int offset = text.indexOf('@');
      return new Marked(document, document.range(new Span(offset, offset)).getStart());
    }
  }

  /** The definition is the name after {@code $}, if there is one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poly f mod @P = 1~const $P = 7",
        "const $P = 7 poly f mod P@+0 = 1",
        "const p = 7 poly f mod @P = 1",
        "poly $f mod 7 = 1 assert @f(1) == 1",
        "private basis $b@ mod 7 on 1..3",
        "const $a = 1 const a = 2 const b = @a",
        "const n = 1 poly f($n) mod 7 = 2@n",
        "const n = 1 poly f($@n) mod 7 = n",
        "const $n = 7 poly f(n) mod @n = n",
        "const $n = 1 poly f(n) mod 7 = n degree @n",
        "const $n = 1 poly f(n) mod 7 = n const m = @n",
        "const $n = 1 poly f(n) mod 7 = (n +~const m = @n",
        "poly f($n) over GF(2^8, 0x11D) = @n",
        "poly f($i) mod 7 = sum(i in 1..@i, i)",
        "poly f(i) mod 7 = sum($i in 1..binomial(i, 2), @i)",
        "poly f($i) mod 7 = sum(i in 1..binomial(2, @i), i)",
        "poly f($i) mod 7 = sum(i in 1..9, i) + @i",
        "poly f(n) mod 7 = sum($i in 1..n, sum(j in 1..@i, j))",
        "poly f(n) mod 7 = sum($i in 1..sum(j in 1..n, j), @i)",
        "const i = 1 assert sum($@i in 1..3, i) == 6",
        "poly $f mod 7 = 1 assert sum(f in 1..3, @f(1)) == 3",
        "const $degree = 0 poly f mod 7 = 1 degree @degree",
        "const degree = 0 poly f mod 7 = 1 @degree degree",
        "const Q = 7 poly f over @Q = 1",
        "CONST $poly = 7 POLY f MOD @poly = 1",
        "const $größe＝7；assert （@größe）==7",
        "const a = 1 // @a",
        "/* const a = 1 */ const b = @a",
        "const a = 1 poly f mod 7 through \"@a\"",
        "package com.@acme const acme = 1",
        "const xF = 1 const b = 0x@F",
        "@"
      })
  void definition(String text) {
    Marked marked = Marked.of(text);
    int target = text.replace("@", "").indexOf('$');

    assertThat(Navigation.definition(marked.document(), marked.cursor()))
        .extracting(Location::getRange)
        .map(range -> marked.document().offset(range.getStart()))
        .isEqualTo(target < 0 ? List.of() : List.of(target));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @                                           | poly basis const assert private package | mod sum
          const a = 1~po@                             | poly                        | a goldilocks
          const a = 1 +~po@                           | poly a                      | mod
          private @                                   | poly basis                  | const
          poly f @                                    | mod over                    | f goldilocks
          poly f over @                               | Q GF                        | mod goldilocks
          poly f mod gold@ = 1 const P = 7            | goldilocks bls12_381_fr P   | mod poly
          poly f mod 7 th@                            | through from                | goldilocks
          poly f mod 7 from 1. values {0b1} @         | degree                      | sum
          basis b mod 7 on [1, 2] @                   | at bitreversed              | sum
          basis b mod 7 on @                          | roots                       | b
          poly f(n) mod 7 = sum(i in 1..n, @          | i n binomial                | in
          poly f(n) mod 7 = sum(i in 1..@             | n                           | i
          poly f(n) mod 7 = n assert /* c */@         | f sum                       | n
          """)
  void completion(String text, String offered, String withheld) {
    assertThat(completions(text))
        .doesNotHaveDuplicates()
        .contains(offered.split(" ", -1))
        .doesNotContain(withheld.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"// po@", "# @~", "/* ~@", "poly f mod 7 through \"p@", "const @", "package a.@"})
  void nothingIsOfferedWhereAnyTextMayStand(String text) {
    assertThat(completions(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const a = @b const b = 1/3 + 1           | const b = 4/3
          poly f mod @mersenne31 = 1               | mersenne31 = 2147483647~A predefined prime of 31 bits.
          const babybear = 7 const a = @babybear   | const babybear = 7
          poly @f mod 7 through <(0,1), (1,1)>     | f(x) = 1~Degree 0 modulo 7.~~Class `F`.
          poly @f(n) mod 998244353 = n/2 - 1       | f(n) = 499122177n + 998244352~f(n) = n/2 - 1~Degree 1 modulo 998244353.~~Class `F`.
          package a private basis @b_c over GF(2^8, 0x11D) on 0..9 at <10> | basis b_c~10 nodes and 1 target. Degree 9 over GF(2^8, 0x11D).~~Package-private class `a.BC`.
          const n = 1 poly f(n) mod 7 = @n         |
          poly @f mod 8 = 1                        |
          const a = 1 # @a                         |
          """)
  void hoverShows(String text, String shown) {
    assertThat(hover(text)).isEqualTo(Optional.ofNullable(shown));
  }

  @Test
  void hoverStaysShortAndCheapOnLargeDeclarations() {
    assertThat(hover("poly @f(x) mod 998244353 = (x + 1)^3000").orElseThrow())
        .hasSizeLessThan(500)
        .matches(
            "f\\(x\\) = x\\^3000 \\+ 3000x\\^2999 .* \\+ \\.\\.\\. .* \\+ 3000x \\+ 1~Degree 3000 .*");
    assertThat(hover("const @a = 10^9000 + 7").orElseThrow()).matches("const a = 10+\\.\\.\\.0+7");
    assertThat(
            hover("poly @f mod goldilocks from 1 values <" + "1,".repeat(5000) + ">").orElseThrow())
        .startsWith("poly f~Degree at most 4999 ");
    String spike =
        IntStream.range(1, 200)
            .mapToObj(i -> "(" + i * i * i + ",0)")
            .collect(Collectors.joining(","));
    assertThat(hover("poly @f over Q through <(0,1)," + spike + ">").orElseThrow())
        .startsWith("poly f~Degree 199 over Q.");
  }

  @Test
  void theKeywordsAreThoseOfTheGrammar() throws IOException {
    String grammar =
        Files.readString(
            Path.of(
                System.getProperty("interp.root"),
                "dsl-grammar/src/main/antlr4/dev/interp/grammar/parse/Interp.g4"));

    assertThat(Pattern.compile("(?m)^[A-Z]+ *: '(\\p{Alpha}+)';").matcher(grammar).results())
        .map(rule -> rule.group(1))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Lexemes.STATEMENTS, Lexemes.FIELDS, Lexemes.CLAUSES)
                .flatMap(List::stream)
                .toList());
  }

  private static List<String> completions(String text) {
    Marked marked = Marked.of(text);
    return Completions.at(marked.document(), marked.cursor()).stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private static Optional<String> hover(String text) {
    Marked marked = Marked.of(text);
    return Hovers.at(Analysis.of(marked.document()), marked.cursor())
        .map(hover -> hover.getContents().getRight().getValue())
        .map(shown -> shown.replaceAll("```\\w*\n", "").strip().replace('\n', '~'));
  }
}
