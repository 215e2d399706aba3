package dev.interp.examples;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.interp.InconsistentValuesException;
import dev.interp.shard.ShardCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Splits a file into shard files, and joins it again with some missing or damaged. Only one stripe,
 * of a cell for each shard, is ever in memory.
 *
 * <p>The first stripe has the file's length and SHA-256 in each data cell. The digest catches what
 * the code cannot: damage with no shard to spare, or past the bound of correction.
 */
public final class ReedSolomon {
  private static final int CELL = 1 << 16;
  private static final int HEADER = Long.BYTES + 32;

  private final ShardCode code;
  private final Path folder;
  private final ByteBuffer[] cells;

  /** The cells one after another, so that the file's own bytes come first. */
  private final byte[] stripe;

  /** Works on the shard files in {@code folder}, one call at a time. */
  public ReedSolomon(ShardCode code, Path folder) {
    this.code = code;
    this.folder = folder;
    cells = new ByteBuffer[code.dataShards() + code.parityShards()];
    stripe = new byte[cells.length * CELL];
  }

  /** Creates the folder, which must be new, and the shard files. A failure leaves neither. */
  public void split(Path file) throws IOException {
    Files.createDirectory(folder);
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = sha256();
      long length = 0;
      long position = HEADER;
      for (int count; (count = in.readNBytes(stripe, 0, code.dataShards() * CELL)) > 0; ) {
        digest.update(stripe, 0, count);
        int cell = cut((count - 1) / code.dataShards() + 1);
        Arrays.fill(stripe, count, code.dataShards() * cell, (byte) 0);
        store(position);
        length += count;
        position += cell;
      }
      byte[] header = ByteBuffer.allocate(HEADER).putLong(length).put(digest.digest()).array();
      cut(HEADER);
      Arrays.stream(cells).forEach(cell -> cell.put(0, header));
      store(0);
    } catch (IOException e) {
      for (int i = 0; i < cells.length; i++) {
        Files.deleteIfExists(shard(i));
      }
      Files.delete(folder);
      throw e;
    }
  }

  /**
   * Writes the file, which must be new, whole or not at all.
   *
   * @return the indices of the shards that were missing, short, unreadable or wrong
   * @throws IllegalArgumentException if too many are
   */
  public NavigableSet<Integer> join(Path file) throws IOException {
    NavigableSet<Integer> damaged = new TreeSet<>();
    cut(HEADER);
    load(0, damaged);
    long left = cells[0].getLong(0);
    byte[] expected = Arrays.copyOfRange(stripe, Long.BYTES, HEADER);
    MessageDigest digest = sha256();
    Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "joining", null);
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        for (long position = HEADER; left > 0; position += CELL) {
          int count = (int) Math.min(left, (long) code.dataShards() * CELL);
          cut((count - 1) / code.dataShards() + 1);
          load(position, damaged);
          digest.update(stripe, 0, count);
          out.write(stripe, 0, count);
          left -= count;
        }
      }
      if (!Arrays.equals(digest.digest(), expected)) {
        throw new InconsistentValuesException(
            "the shards in " + folder + " fail their digest: too many are wrong, or the shape is");
      }
      Files.move(partial, file);
    } finally {
      Files.deleteIfExists(partial);
    }
    return damaged;
  }

  private int cut(int cell) {
    Arrays.setAll(cells, i -> ByteBuffer.wrap(stripe).slice(i * cell, cell));
    return cell;
  }

  private void store(long position) throws IOException {
    code.encode(cells);
    for (int i = 0; i < cells.length; i++) {
      try (FileChannel channel = FileChannel.open(shard(i), CREATE, WRITE).position(position)) {
        while (cells[i].hasRemaining()) {
          channel.write(cells[i]);
        }
      }
    }
  }

  private void load(long position, NavigableSet<Integer> damaged) {
    boolean[] present = new boolean[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int cell = cells[i].remaining();
      try (InputStream in = Files.newInputStream(shard(i))) {
        in.skipNBytes(position);
        present[i] = in.readNBytes(stripe, i * cell, cell) == cell;
      } catch (IOException unreadable) {
        present[i] = false;
      }
      if (!present[i]) {
        damaged.add(i);
      }
    }
    Arrays.stream(code.correct(cells, present)).forEach(damaged::add);
  }

  private Path shard(int index) {
    return folder.resolve("shard-" + index);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** Takes {@code split} or {@code join}, the two shard counts, the file and the folder. */
  public static void main(String[] args) throws IOException {
    if (args.length != 5 || !args[0].matches("split|join")) {
      throw new IllegalArgumentException("usage: ReedSolomon split|join DATA PARITY FILE FOLDER");
    }
    ShardCode code = ShardCode.vandermonde(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    ReedSolomon shards = new ReedSolomon(code, Path.of(args[4]));
    if (args[0].equals("split")) {
      shards.split(Path.of(args[3]));
    } else {
      System.out.println("missing or damaged shards: " + shards.join(Path.of(args[3])));
    }
  }
}
