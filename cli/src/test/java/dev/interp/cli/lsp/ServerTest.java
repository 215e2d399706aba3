package dev.interp.cli.lsp;

import static dev.interp.cli.lsp.Editor.await;
import static dev.interp.cli.lsp.Editor.range;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server as an editor meets it. No source here is ever saved. */
class ServerTest {
  @TempDir Path folder;
  private Editor editor;
  private String uri;
  private TextDocumentIdentifier id;

  @BeforeEach
  void start() throws Exception {
    folder = Files.createDirectories(folder.resolve("my project/src/main/interp/com/acme"));
    uri = folder.resolve("a.interp").toUri().toString();
    id = new TextDocumentIdentifier(uri);
    editor = new Editor();
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
    await(editor.status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anErrorHasItsRangeInUtf16AndFollowsTheEdits(String lineEnd) throws Exception {
    String text = "const a = 1" + lineEnd + "/* 😀\u2028 */ poly f mod nope = a" + lineEnd;

    Diagnostic error = only(editor.open(uri, text));
    assertThat(error.getRange()).isEqualTo(range(1, 21, 25));
    assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(error.getCode().getLeft()).isEqualTo("UnknownName");
    assertThat(error.getMessage().getLeft()).startsWith("'nope' is not declared");

    Diagnostic composite =
        only(editor.change(uri, edit(range(1, 21, 25), "15"), edit(range(1, 3, 5), "")));
    assertThat(composite.getRange()).isEqualTo(range(1, 19, 21));
    assertThat(editor.change(uri, edit(range(1, 20, 21), "7"))).isEmpty();
    assertThat(editor.change(uri, new TextDocumentContentChangeEvent("poly"))).hasSize(1);

    editor.documents.didClose(new DidCloseTextDocumentParams(id));
    assertThat(editor.problems(uri)).isEmpty();
    assertThat(hover(0, 0)).isNull();
  }

  @Test
  void aWarningIsNoError() throws Exception {
    assertThat(only(editor.open(uri, "poly f(n) over Q = sum(i in 1..n/2, i)")).getSeverity())
        .isEqualTo(DiagnosticSeverity.Warning);
    assertThat(hover(0, 5)).isNotNull();
  }

  @Test
  void aDataFileIsFollowedOnDisk() throws Exception {
    Diagnostic missing =
        only(editor.open(uri, "poly f over Q through \"p.csv\"\nassert f(3) == 7"));
    assertThat(missing.getCode().getLeft()).isEqualTo("MissingFile");

    save("p.csv", "\uFEFFx,y\r\n1,3\r\n2,oops\r\n".getBytes(UTF_16LE));
    Diagnostic bad = only(editor.problems(uri));
    assertThat(bad.getRange()).isEqualTo(range(0, 22, 29));
    assertThat(bad.getMessage().getLeft()).startsWith("p.csv:3:3: ");
    assertThat(only(bad.getRelatedInformation()).getLocation())
        .isEqualTo(new Location(folder.resolve("p.csv").toUri().toString(), range(2, 2, 6)));

    save("p.csv", "1,3\n2,5\n".getBytes(UTF_8));
    assertThat(editor.problems(uri)).isEmpty();
    assertThat(hover(0, 5).getContents().getRight().getValue()).contains("f(x) = 2x + 1");

    save("p.csv", "1,3\n2,6\n".getBytes(UTF_8));
    assertThat(only(editor.problems(uri)).getRange().getStart().getLine()).isEqualTo(1);

    Files.delete(folder.resolve("p.csv"));
    assertThat(editor.problems(uri)).containsExactly(missing);
  }

  @Test
  void aTextWithNoFileIsCheckedButHasNoDataFiles() throws Exception {
    assertThat(editor.open("untitled:Untitled-1", "poly f mod 7 = 1")).isEmpty();
    assertThat(
            only(editor.open("untitled:2", "poly f mod 7 through \"p.csv\""))
                .getMessage()
                .getLeft())
        .contains("save this text first");
  }

  @Test
  void aFileIsFoundHoweverItsUriIsSpelled() throws Exception {
    String name = "a [b] ^c{d}|100%+#";
    Files.writeString(Files.createDirectory(folder.resolve(name)).resolve("p.csv"), "1,3\n");
    String strict = folder.resolve(name).resolve("a.interp").toUri().toString();
    String raw = "file://" + folder.toUri().getPath() + name + "/a.interp";

    for (String spelling :
        List.of(
            strict,
            raw,
            strict.replace("file://", "file://localhost"),
            raw.replace("file://", "FILE:"))) {
      assertThat(editor.open(spelling, "package a; poly f mod 7 through \"p.csv\""))
          .as(spelling)
          .isEmpty();
    }
  }

  @Test
  void aFileOfAnotherLanguageIsLeftAlone() throws Exception {
    editor.documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem("untitled:p.csv", "csv", 1, "1,3")));
    DocumentSymbolParams table =
        new DocumentSymbolParams(new TextDocumentIdentifier("untitled:p.csv"));
    assertThat(await(editor.documents.documentSymbol(table))).isNull();
  }

  @Test
  void hoverCompletionDefinitionAndOutline() throws Exception {
    editor.open(
        uri,
        """
        const P = 10^9 + 7
        poly cubes(n) over Q =
          sum(i in 1..n, i^3)
        basis signers mod P on 1..5
        poly broken mod
        """);

    Hover hover = hover(1, 7);
    assertThat(hover.getRange()).isEqualTo(range(1, 5, 10));
    assertThat(hover.getContents().getRight().getValue())
        .isEqualTo(
            """
            ```interp
            cubes(n) = n^4/4 + n^3/2 + n^2/4
            ```
            Degree 4 over Q.

            Class `com.acme.Cubes`.\
            """);
    assertThat(await(editor.documents.completion(new CompletionParams(id, at(3, 18)))).getLeft())
        .extracting(CompletionItem::getLabel)
        .contains("P", "goldilocks");
    assertThat(
            only(await(editor.documents.definition(new DefinitionParams(id, at(3, 18)))).getLeft()))
        .isEqualTo(new Location(uri, range(0, 6, 7)));
    assertThat(await(editor.documents.documentSymbol(new DocumentSymbolParams(id))))
        .extracting(Either::getRight)
        .extracting(
            DocumentSymbol::getName,
            DocumentSymbol::getKind,
            DocumentSymbol::getDetail,
            DocumentSymbol::getRange)
        .containsExactly(
            tuple("P", SymbolKind.Constant, null, range(0, 0, 18)),
            tuple("cubes", SymbolKind.Function, "over Q", new Range(at(1, 0), at(2, 21))),
            tuple("signers", SymbolKind.Class, "modulo 1000000007", range(3, 0, 27)),
            tuple("broken", SymbolKind.Variable, null, range(4, 0, 15)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poly f(n) mod 7 = n*(n+1)//2                  | poly f(n) mod 7 = n*(n+1)/2
          poly f mod 7 from 1 values <3 -1 -4>          | poly f mod 7 from 1 values <3, -1, -4>
          poly f mod Goldilocks = 1                     | poly f mod goldilocks = 1
          poly f mod 7 from 1 values <1, 2, 3> degree 2 | poly f mod 7 from 1 values <1, 2, 3> degree 1
          """)
  void aQuickFixCuresItsError(String wrong, String right) throws Exception {
    String lead = "const c = 1\n/* 😀 */ ";
    Diagnostic error = only(editor.open(uri, lead + wrong));
    assertThat(fixes(range(0, 0, 3))).isEmpty();
    CodeActionContext others = new CodeActionContext(List.of(), List.of("refactor"));
    assertThat(
            await(editor.documents.codeAction(new CodeActionParams(id, error.getRange(), others))))
        .isEmpty();

    CodeAction fix = only(fixes(error.getRange()));
    assertThat(fix.getKind()).isEqualTo("quickfix");
    assertThat(fix.getDiagnostics()).containsExactly(error);
    List<TextDocumentContentChangeEvent> edits = new ArrayList<>();
    fix.getEdit().getChanges().get(uri).forEach(e -> edits.add(edit(e.getRange(), e.getNewText())));
    Collections.reverse(edits);
    assertThat(new Document(uri, 0, lead + wrong).changed(1, edits).text()).isEqualTo(lead + right);
    assertThat(editor.change(uri, edits.toArray(TextDocumentContentChangeEvent[]::new))).isEmpty();
  }

  @Test
  void noBadTextEndsTheServer() throws Exception {
    for (String text :
        List.of(
            "\0\1\2",
            "token literal names:\nnull",
            "const a = " + "(".repeat(100_000),
            "const a = 2^2^2^2^2^2",
            "poly f mod 7 through \".\"",
            "poly f mod 7 through \"",
            "/*" + "*".repeat(100_000),
            "? ;".repeat(1000),
            "const a = b const b = a",
            "poly f(")) {
      assertThat(editor.open(uri, text))
          .as(text)
          .isNotEmpty()
          .allSatisfy(error -> assertThat(error.getCode()).isNotNull());
      for (Position position : List.of(at(0, 0), at(0, 7), at(0, 1 << 30), at(9, 9))) {
        await(editor.documents.hover(new HoverParams(id, position)));
        await(editor.documents.completion(new CompletionParams(id, position)));
        await(editor.documents.definition(new DefinitionParams(id, position)));
      }
      await(editor.documents.documentSymbol(new DocumentSymbolParams(id)));
    }
    assertThat(editor.open(uri, "poly f mod 7 = 1")).isEmpty();
  }

  @Test
  void exitAfterShutdownIsASuccess() throws Exception {
    await(editor.server.shutdown());
    editor.server.exit();
    assertThat(await(editor.status)).isZero();
  }

  @Test
  void theServerEndsWithAnEditorThatDies() throws Exception {
    editor.wire.close();
    assertThat(await(editor.status)).isOne();
  }

  @Test
  void aFieldIsADeclarationAndStillAName() throws Exception {
    assertThat(
            editor.open(
                uri,
                """
                const field = 7
                private field any(p) mod p
                field zp mod
                  field
                """))
        .isEmpty();

    assertThat(hover(1, 15).getContents().getRight().getValue())
        .contains("field any(p)", "a prime below 2^31", "Package-private class `com.acme.Any`");
    assertThat(hover(3, 4).getContents().getRight().getValue()).contains("const field = 7");
    assertThat(
            only(await(editor.documents.definition(new DefinitionParams(id, at(1, 25)))).getLeft()))
        .isEqualTo(new Location(uri, range(1, 18, 19)));
    assertThat(await(editor.documents.completion(new CompletionParams(id, at(1, 8)))).getLeft())
        .extracting(CompletionItem::getLabel)
        .containsExactly("poly", "basis", "field");
    assertThat(await(editor.documents.documentSymbol(new DocumentSymbolParams(id))))
        .extracting(symbol -> symbol.getRight().getDetail())
        .containsExactly(null, "modulo a prime below 2^31", "modulo 7");
  }

  private void save(String name, byte[] content) throws IOException {
    Files.move(Files.write(folder.resolve("new"), content), folder.resolve(name), ATOMIC_MOVE);
  }

  private Hover hover(int line, int character) throws Exception {
    return await(editor.documents.hover(new HoverParams(id, at(line, character))));
  }

  private List<CodeAction> fixes(Range range) throws Exception {
    CodeActionParams params = new CodeActionParams(id, range, new CodeActionContext(List.of()));
    return await(editor.documents.codeAction(params)).stream().map(Either::getRight).toList();
  }

  private static Position at(int line, int character) {
    return new Position(line, character);
  }

  private static TextDocumentContentChangeEvent edit(Range range, String text) {
    return new TextDocumentContentChangeEvent(range, text);
  }

  private static <T> T only(List<T> items) {
    assertThat(items).hasSize(1);
    return items.get(0);
  }
}
