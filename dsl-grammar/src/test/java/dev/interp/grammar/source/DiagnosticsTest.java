package dev.interp.grammar.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  private final Diagnostics diagnostics = new Diagnostics();

  @Test
  void showsPlaceTagCauseLineAndCaret() {
    assertThat(renderAtMark("first\r\n\tsecond @ line\r\nthird"))
        .containsExactly("a:2:9: error: [Syntax] cause", " second @ line", "        ^");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 60, 119, 120, 121, 100_000})
  void clipsALongLineAroundTheCaret(int before) {
    List<String> lines = renderAtMark("a".repeat(before) + "@" + "b".repeat(100_000));
    assertThat(lines.get(1)).hasSizeLessThan(160).endsWith("b...");
    assertThat(lines.get(1).startsWith("...")).isEqualTo(before >= 120);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('@'));
  }

  @Test
  void givesWideCharactersTwoCellsAndCombiningMarksNone() {
    assertThat(renderAtMark("点（e\u0301@").get(2)).isEqualTo("     ^");
  }

  @Test
  void keepsTerminalControlsOutOfEveryPart() {
    Source source = Source.of("a\033[2J", "\033[31m\u202e");
    assertThat(Diagnostic.at(Tag.SYNTAX, source.at(0), "found \033").render())
        .isEqualTo("a?[2J:1:1: error: [Syntax] found ?\n?[31m?\n^");
    assertThat(Diagnostic.of(Tag.MISSING_FILE, "tried\n  \033[2J").message())
        .isEqualTo("tried\n  ?[2J");
  }

  @Test
  void ordersErrorsByFileAndThenByPlace() {
    Source first = Source.of("z", "ab\ncd");
    diagnostics.error(Tag.SYNTAX, first.at(3), "third");
    diagnostics.error(Tag.SYNTAX, Source.of("a", "").at(0), "fourth");
    diagnostics.error(Tag.SYNTAX, first.at(1), "second");
    diagnostics.error(Tag.SYNTAX, first.at(0), "first");
    assertThat(diagnostics.list())
        .extracting(Diagnostic::message)
        .containsExactly("first", "second", "third", "fourth");
  }

  @Test
  void saysSoOnlyWhenErrorsAreLeftOut() {
    for (int i = 0; i < Limits.ERRORS_SHOWN; i++) {
      diagnostics.error(Tag.SYNTAX, "cause");
    }
    assertThat(diagnostics.list()).hasSize(Limits.ERRORS_SHOWN);
    diagnostics.error(Tag.SYNTAX, "cause");
    diagnostics.error(Tag.SYNTAX, "cause");
    assertThat(diagnostics.list())
        .hasSize(Limits.ERRORS_SHOWN + 1)
        .last()
        .hasToString("error: [TooManyErrors] there are more errors than these 50; fix them first");
  }

  private static List<String> renderAtMark(String text) {
    Position mark = Source.of("a", text).at(text.indexOf('@'));
    return Diagnostic.at(Tag.SYNTAX, mark, "cause").render().lines().toList();
  }
}
