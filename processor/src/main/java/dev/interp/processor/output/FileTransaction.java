package dev.interp.processor.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes and deletes several files as one step.
 *
 * <p>Everything that needs time or space happens before {@link #commit}, in hidden files beside the
 * targets; the commit only renames, and takes back its renames if one fails. A shutdown hook closes
 * the transaction under the same lock, so an interrupt lands before the commit or after it. If the
 * process is killed outright, each target is still a whole file, old or new.
 */
public final class FileTransaction implements AutoCloseable {
  /** A target with its new content and a copy of its old one; each is null if there is none. */
  private record Change(Path target, @Nullable Path staged, @Nullable Path backup) {}

  private final List<Change> changes = new ArrayList<>();
  // Newest first, so that a folder comes after what it holds.
  private final Deque<Path> scratch = new ArrayDeque<>();
  private final Thread hook = new Thread(this::discard, "interp-cleanup");
  private boolean closed;

  private FileTransaction() {}

  /** Starts a transaction, which the caller must close. */
  public static FileTransaction begin() throws IOException {
    FileTransaction transaction = new FileTransaction();
    try {
      Runtime.getRuntime().addShutdownHook(transaction.hook);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedIOException("interrupted");
    }
    return transaction;
  }

  /** Arranges for {@code file} to hold {@code content}. A file that does is left untouched. */
  public synchronized void write(Path file, byte[] content) throws IOException {
    requireOpen();
    Path target = file.toAbsolutePath();
    if (holds(target, content)) {
      return;
    }
    createFolder(target.getParent());
    Path staged = scratchBeside(target);
    Files.write(staged, content, CREATE_NEW);
    changes.add(new Change(target, staged, backUp(target)));
  }

  /** Arranges for {@code file} to be deleted. */
  public synchronized void delete(Path file) throws IOException {
    requireOpen();
    changes.add(new Change(file, null, backUp(file)));
  }

  /** Makes all the changes or, if it throws, none. */
  public synchronized void commit() throws IOException {
    requireOpen();
    Deque<Change> made = new ArrayDeque<>();
    try {
      for (Change change : changes) {
        replace(change.target(), change.staged());
        made.push(change);
      }
    } catch (IOException failure) {
      for (Change change : made) {
        try {
          replace(change.target(), change.backup());
        } catch (IOException alsoFailed) {
          failure.addSuppressed(alsoFailed);
        }
      }
      throw failure;
    } finally {
      discard();
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void discard() {
    closed = true;
    while (!scratch.isEmpty()) {
      try {
        Files.deleteIfExists(scratch.pop());
      } catch (IOException inUse) {
        // A new folder that received a committed file stays.
      }
    }
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new InterruptedIOException("interrupted");
    }
  }

  static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private void createFolder(@Nullable Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      throw new NotDirectoryException(folder.toString());
    }
    createFolder(folder.getParent());
    Files.createDirectories(folder);
    scratch.push(folder);
  }

  private @Nullable Path backUp(Path target) throws IOException {
    if (!Files.exists(target, NOFOLLOW_LINKS)) {
      return null;
    }
    return Files.copy(target, scratchBeside(target), COPY_ATTRIBUTES, NOFOLLOW_LINKS);
  }

  // Files.createTempFile would leave the renamed file readable by its owner alone.
  private Path scratchBeside(Path target) {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path file = target.resolveSibling(".interp-" + random + ".tmp");
    scratch.push(file);
    return file;
  }

  private static void replace(Path target, @Nullable Path content) throws IOException {
    if (content == null) {
      Files.deleteIfExists(target);
    } else {
      Files.move(content, target, ATOMIC_MOVE);
    }
  }
}
