package dev.interp.processor.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Source;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source files as people type and save them. */
class SavedSourcesTest {
  private static final String CLEAN = "poly f mod 101 through <(1, -2), (10, 3)>";
  private static final String POINTS = "Optional[Points[xs=[1, 10], ys=[99, 3]]]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLY f Mod 101 THROUGH <(1,-2),(10,3)>",
        "poly f mod 0101 through <(01, -002), (010, 3)>",
        "poly\u00a0f\u3000mod\u202f101\tthrough\u200b <(1, -2), (10, 3)>",
        "poly f mod 101 through ⟨(1, −2), (10, 3)⟩",
        "poly f mod 101 through <(1, –2), (2×5, 6÷2)>",
        "ｐｏｌｙ ｆ mod １０１ through 《（1，－2）、（10，3）》；",
        "// a\r# b\r\n/* c\n * d **/ poly\nf\rmod\u2028101 through <(1, -2), (10, 3)> // e",
        CLEAN + ";;\r\r\n\032"
      })
  void typedDifferentlyItMeansTheSame(String text) {
    assertThat(Outcome.of(text).poly().points()).hasToString(POINTS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \uFEFF// é",
    "UTF-16, // 点",
    "UTF-16LE, \uFEFF// 点",
    "UTF-16LE, // 点",
    "windows-1252, // déjà vu… é",
    "windows-1251, # точки",
    "GBK, /* 插值点 */",
    "Shift_JIS, // 表"
  })
  void savedDifferentlyItMeansTheSame(String charset, String comment) {
    byte[] bytes = (comment + "\n" + CLEAN).getBytes(Charset.forName(charset));
    assertThat(check(bytes).poly().points()).hasToString(POINTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"const\n a =§\u00a01", "poly f mod 7 through \"donn§ées.csv\""})
  void aLegacyCodePageOutsideCommentsIsNamed(String marked) {
    byte[] bytes = marked.replace(Outcome.MARK, "").getBytes(ISO_8859_1);
    assertThat(check(bytes).onlyErrorAt("t.interp", marked))
        .isEqualTo("[BadEncoding] the bytes here are not UTF-8; save the file as UTF-8");
  }

  @Test
  void aNameMayHaveLettersOfAnyScript() {
    assertThat(Outcome.of("const 模 = 7 poly größe mod 模 = 1").poly().identity().className())
        .isEqualTo("Größe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-SA-u-nu-arab", "de-DE"})
  void theLocaleChangesNothing(String language) {
    String text =
        """
        BASIS items MOD 7 ON 0..1 BITREVERSED
        poly index(n) over Q = BINOMIAL(n, 2) + SUM(i IN 1..n, 0.5)
        poly ITEMS mod 7 = 1
        basis many mod goldilocks on 0..1234567
        const a = €
        """;
    List<Diagnostic> expected = Outcome.of(text).errors();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      Outcome outcome = Outcome.of(text);
      assertThat(outcome.errors()).hasSize(3).isEqualTo(expected);
      assertThat(outcome.declarations())
          .extracting(declaration -> declaration.identity().className())
          .containsExactly("Items", "Index");
    } finally {
      Locale.setDefault(before);
    }
  }

  private static Outcome check(byte[] bytes) {
    Source source = Source.decode("t.interp", bytes);
    return Outcome.of(source, name -> source);
  }
}
