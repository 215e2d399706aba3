package dev.interp.cli.lsp;

import static dev.interp.cli.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The order of checks, with a compiler that hangs or fails on cue. */
@Timeout(Editor.PATIENCE_SECONDS)
class OpenDocumentsTest {
  private static final String URI = "untitled:a";

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  @Test
  void aCheckThatIgnoresItsInterruptDelaysNothingAndIsNeverPublished() throws Exception {
    CompletableFuture<Thread> started = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
    try (OpenDocuments documents =
        new OpenDocuments(
            document -> {
              Analysis analysis = Analysis.of(document);
              if (document.version() == 1) {
                started.complete(Thread.currentThread());
                release.join();
                interrupted.complete(Thread.interrupted());
              }
              return analysis;
            },
            published::add)) {
      documents.open(new Document(URI, 1, "slow"));
      Thread slow = await(started);
      CompletableFuture<Analysis> outdated = documents.fromCheck(URI, analysis -> analysis);
      assertThat(await(documents.fromText(URI, Document::text))).isEqualTo("slow");

      documents.change(URI, old -> new Document(URI, 2, "const a = 1"));
      assertThat(published.take()).isEqualTo(new PublishDiagnosticsParams(URI, List.of(), 2));
      assertThatThrownBy(() -> await(outdated))
          .cause()
          .isInstanceOfSatisfying(
              ResponseErrorException.class,
              e ->
                  assertThat(e.getResponseError().getCode())
                      .isEqualTo(ResponseErrorCode.ContentModified.getValue()));

      release.complete(null);
      assertThat(await(interrupted)).isTrue();
      // An idle thread of the pool has handed in its result.
      while (slow.isAlive() && slow.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(1);
      }
      Document latest = await(documents.fromCheck(URI, Analysis::document));
      assertThat(latest.version()).isEqualTo(2);
      assertThat(published).isEmpty();
    }
  }

  @Test
  void aCheckThatFailsIsShownAsAnErrorAndTheNextOneRuns() throws Exception {
    try (OpenDocuments documents =
        new OpenDocuments(
            document ->
                switch (document.text()) {
                  case "out of memory" -> throw new OutOfMemoryError();
                  case "StackOverflowError" -> throw new StackOverflowError();
                  case "internal error" -> throw new IllegalStateException();
                  default -> Analysis.of(document);
                },
            published::add)) {
      for (String failure : List.of("out of memory", "StackOverflowError", "internal error")) {
        documents.open(new Document(URI, 1, failure));
        assertThat(published.take().getDiagnostics())
            .singleElement()
            .satisfies(error -> assertThat(error.getMessage().getLeft()).contains(failure));
      }
      documents.open(new Document(URI, 2, ""));
      assertThat(published.take().getDiagnostics()).isEmpty();
    }
  }
}
