package dev.interp.cli.lsp;

import static dev.interp.cli.lsp.Editor.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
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

  @Test
  void checksThatWillNotStopAreBoundedAndTheLatestTextIsCheckedAfterThem() throws Exception {
    Semaphore started = new Semaphore(0);
    CompletableFuture<Void> release = new CompletableFuture<>();
    Set<Integer> checked = ConcurrentHashMap.newKeySet();
    try (OpenDocuments documents =
        new OpenDocuments(
            document -> {
              checked.add(document.version());
              started.release();
              release.join();
              return Analysis.of(document);
            },
            published::add)) {
      for (int version = 1; version <= OpenDocuments.MOST_CHECKS + 3; version++) {
        documents.open(new Document(URI, version, ""));
        if (version <= OpenDocuments.MOST_CHECKS) {
          started.acquire();
        } else {
          assertThat(started.tryAcquire(100, TimeUnit.MILLISECONDS)).isFalse();
        }
      }
      assertThat(await(documents.fromText(URI, Document::version))).isEqualTo(6);
      release.complete(null);

      assertThat(published.take().getVersion()).isEqualTo(6);
      assertThat(checked).containsExactlyInAnyOrder(1, 2, 3, 6);
    }
  }

  @Test
  void anInterruptStopsAnInterpolationOnTheServersThreadsAlone() throws Exception {
    assertStops(Fp.of(1_000_000_007).boxed(), i -> i, 5000);
    assertStops(
        BigFp.of(BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE)), BigInteger::valueOf, 200);
    assertStops(BinaryField.of(16, 0x1100B), i -> i, 200);
    assertStops(Rational.FIELD, Rational::of, 20);
  }

  private static <E> void assertStops(Field<E> field, LongFunction<E> element, int count)
      throws Exception {
    List<E> xs = LongStream.range(0, count).map(i -> i * i).mapToObj(element).toList();
    Callable<Integer> interrupted =
        () -> {
          Thread.currentThread().interrupt();
          return Poly.interpolate(field, xs, xs).degree();
        };
    FutureTask<Integer> servers = new FutureTask<>(interrupted);
    FutureTask<Integer> users = new FutureTask<>(interrupted);
    OpenDocuments.daemon(servers).start();
    new Thread(users).start();

    assertThatThrownBy(() -> await(servers)).hasCauseInstanceOf(CancellationException.class);
    assertThat(await(users)).isEqualTo(1);
  }
}
