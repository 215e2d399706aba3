package dev.interp.cli.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks to a server in this process, through pipes. */
final class Editor implements LanguageClient, AutoCloseable {
  static final int PATIENCE_SECONDS = 60;

  final LanguageServer server;
  final TextDocumentService documents;
  final OutputStream wire;
  final Future<Integer> status;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private int version;

  Editor() throws Exception {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    wire = Channels.newOutputStream(requests.sink());
    status =
        threads.submit(
            () -> {
              try (OutputStream out = Channels.newOutputStream(answers.sink())) {
                return Server.serve(
                    Channels.newInputStream(requests.source()), out, Optional.empty());
              }
            });
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(answers.source()), wire, threads, messages -> messages);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities());
    await(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  private static ClientCapabilities capabilities() {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of("markdown", "plaintext"), false));
    text.setDocumentSymbol(new DocumentSymbolCapabilities());
    text.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
    text.setCodeAction(new CodeActionCapabilities());
    text.getCodeAction()
        .setCodeActionLiteralSupport(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of("quickfix"))));
    ClientCapabilities all = new ClientCapabilities();
    all.setTextDocument(text);
    return all;
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(PATIENCE_SECONDS, SECONDS);
  }

  static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  /** Opens a document and returns its problems. */
  List<Diagnostic> open(String uri, String text) throws InterruptedException {
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "interp", ++version, text)));
    return problems(uri);
  }

  /** Edits a document and returns its problems. */
  List<Diagnostic> change(String uri, TextDocumentContentChangeEvent... changes)
      throws InterruptedException {
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++version), List.of(changes)));
    return problems(uri);
  }

  /** Waits for the next list of problems, which must be this document's. */
  List<Diagnostic> problems(String uri) throws InterruptedException {
    PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, SECONDS);
    assertThat(next).isNotNull();
    assertThat(next.getUri()).isEqualTo(uri);
    assertThat(next.getVersion()).isIn(version, null);
    return next.getDiagnostics();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object object) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() throws IOException {
    wire.close();
    threads.shutdown();
  }
}
