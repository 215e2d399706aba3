package dev.interp.cli.lsp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.interp.internal.kernel.StoppableThread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The open documents, each with the check of its latest text.
 *
 * <p>One thread, the clerk, owns this state and takes events in the order of their arrival, so a
 * request sees every edit sent before it. A new check interrupts the one before it but does not
 * wait for it, and only the newest is published. Checks, answers that need one, and answers from
 * the text alone each have a few threads of their own, so that slow work of one kind delays no
 * other kind.
 */
final class OpenDocuments implements AutoCloseable {
  /** Keys that follow each other faster than this cost one check. */
  private static final long PAUSE_MILLIS = 40;

  /** Not every editor reports changes on disk, and none does outside its project. */
  private static final long POLL_MILLIS = 300;

  /** The most checks at once; each may hold hundreds of megabytes. */
  static final int MOST_CHECKS = 3;

  private record Check(Document document, CompletableFuture<Analysis> result, Future<?> work) {
    void abandon() {
      work.cancel(true);
      result.completeExceptionally(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.ContentModified, "the text has changed", null)));
    }
  }

  private final Function<Document, Analysis> checker;
  private final Consumer<PublishDiagnosticsParams> editor;
  private final Map<String, Check> checks = new HashMap<>();
  private final ThreadPoolExecutor checkers = pool(MOST_CHECKS);
  private final ExecutorService checkReaders = pool(2);
  private final ExecutorService textReaders = pool(1);
  private final ScheduledExecutorService clerk =
      new ScheduledThreadPoolExecutor(1, OpenDocuments::daemon, new DiscardPolicy());

  OpenDocuments(Function<Document, Analysis> checker, Consumer<PublishDiagnosticsParams> editor) {
    this.checker = checker;
    this.editor = editor;
    var unused =
        clerk.scheduleWithFixedDelay(this::refresh, POLL_MILLIS, POLL_MILLIS, MILLISECONDS);
  }

  static Thread daemon(Runnable work) {
    Thread thread = new StoppableThread(work, "interp-lsp");
    thread.setDaemon(true);
    return thread;
  }

  private static ThreadPoolExecutor pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads, threads, 1, MINUTES, new LinkedBlockingQueue<>(), OpenDocuments::daemon);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  void open(Document document) {
    clerk.execute(() -> start(document));
  }

  void change(String uri, UnaryOperator<Document> edit) {
    clerk.execute(
        () -> {
          Check check = checks.get(uri);
          if (check != null) {
            start(edit.apply(check.document()));
          }
        });
  }

  void forget(String uri) {
    clerk.execute(
        () -> {
          Check check = checks.remove(uri);
          if (check != null) {
            check.abandon();
            editor.accept(new PublishDiagnosticsParams(uri, List.of()));
          }
        });
  }

  /** Checks again each document whose data files have changed since they were read. */
  void refresh() {
    clerk.execute(
        () -> {
          for (Check check : List.copyOf(checks.values())) {
            if (check.result().isDone() && check.result().join().dataFiles().haveChanged()) {
              start(check.document());
            }
          }
        });
  }

  /** Answers from a document's text, or with null if it is not open. */
  <T> CompletableFuture<T> fromText(String uri, Function<Document, T> answer) {
    return answer(
        uri, check -> CompletableFuture.completedFuture(check.document()), answer, textReaders);
  }

  /** Answers once the document is checked, and fails if it is edited before that. */
  <T> CompletableFuture<T> fromCheck(String uri, Function<Analysis, @Nullable T> answer) {
    return answer(uri, Check::result, answer, checkReaders);
  }

  private <S, T> CompletableFuture<T> answer(
      String uri,
      Function<Check, CompletableFuture<S>> subject,
      Function<S, @Nullable T> answer,
      Executor threads) {
    return CompletableFuture.supplyAsync(() -> checks.get(uri), clerk)
        .thenCompose(
            check ->
                check == null
                    ? CompletableFuture.completedFuture(null)
                    : subject.apply(check).thenApplyAsync(answer, threads));
  }

  private void start(Document document) {
    CompletableFuture<Analysis> result = new CompletableFuture<>();
    Future<?> work =
        checkers.submit(
            () -> {
              Thread.sleep(PAUSE_MILLIS);
              check(document, result);
              return null;
            });
    Check before = checks.put(document.uri(), new Check(document, result, work));
    if (before != null) {
      before.abandon();
      // One that is still waiting for a thread holds a whole text.
      checkers.purge();
    }
  }

  private void check(Document document, CompletableFuture<Analysis> result) {
    try {
      publish(checker.apply(document), result);
    } catch (OutOfMemoryError e) {
      String cause = "out of memory; give Java more, as with JDK_JAVA_OPTIONS=-Xmx4g";
      publish(Analysis.failed(document, cause), result);
    } catch (RuntimeException | StackOverflowError e) {
      String cause = "internal error; please report it with the input: " + e;
      publish(Analysis.failed(document, cause), result);
    }
  }

  private void publish(Analysis analysis, CompletableFuture<Analysis> result) {
    PublishDiagnosticsParams found = new Problems(analysis).all();
    clerk.execute(
        () -> {
          // An abandoned check has its result already.
          if (result.complete(analysis)) {
            editor.accept(found);
          }
        });
  }

  @Override
  public void close() {
    clerk.shutdownNow();
    List.of(checkers, checkReaders, textReaders).forEach(ExecutorService::shutdownNow);
  }
}
