package dev.interp.cli.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** One conversation with an editor, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer, WorkspaceService {
  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final OpenDocuments documents;
  private final Requests requests;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile Phase phase = Phase.NEW;

  private Server(OpenDocuments documents) {
    this.documents = documents;
    requests = new Requests(documents);
  }

  /**
   * Serves until the editor says {@code exit} or closes {@code in}, and returns the exit status
   * that the protocol asks for: 0 after a {@code shutdown} and 1 without.
   *
   * @param editor a process with whose end the conversation ends too
   */
  public static int serve(InputStream in, OutputStream out, Optional<ProcessHandle> editor) {
    ExecutorService reader = Executors.newSingleThreadExecutor(OpenDocuments::daemon);
    CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    try (OpenDocuments documents =
        new OpenDocuments(Analysis::of, found -> client.join().publishDiagnostics(found))) {
      Server server = new Server(documents);
      Launcher<LanguageClient> launcher =
          new Connection()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .wrapMessages(
                  next ->
                      next instanceof RemoteEndpoint
                          ? message -> server.receive(message, next)
                          : next)
              .create();
      client.complete(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // The reader's one thread comes to this when the input has ended.
      reader.execute(server::exit);
      if (editor.isPresent()) {
        var unusedWatch = editor.get().onExit().thenRun(server::exit);
      }
      return server.ended.join() ? 0 : 1;
    } finally {
      reader.shutdownNow();
    }
  }

  /** Passes on a message that suits the phase. Of the others, a request is refused. */
  private void receive(Message message, MessageConsumer next) {
    if (message instanceof RequestMessage request) {
      boolean opens = "initialize".equals(request.getMethod());
      if (phase == Phase.NEW && !opens) {
        throw Connection.refusal(
            request, ResponseErrorCode.ServerNotInitialized, "send initialize first");
      }
      if (phase == Phase.SHUT_DOWN || (phase == Phase.SERVING && opens)) {
        String cause = phase == Phase.SERVING ? "already initialized" : "shut down; send exit";
        throw Connection.refusal(
            request, ResponseErrorCode.InvalidRequest, "the server is " + cause);
      }
    } else if (message instanceof NotificationMessage notice
        && phase != Phase.SERVING
        && !"exit".equals(notice.getMethod())) {
      return;
    }
    next.consume(message);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Abilities abilities = Abilities.of(params);
    requests.suit(abilities);
    phase = Phase.SERVING;
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    can.setHoverProvider(true);
    can.setCompletionProvider(new CompletionOptions());
    can.setDefinitionProvider(true);
    can.setDocumentSymbolProvider(true);
    if (abilities.edits()) {
      can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    }
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("interp")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    phase = Phase.SHUT_DOWN;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(phase == Phase.SHUT_DOWN);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.refresh();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // Nor does it keep a trace.
  }
}
