package dev.interp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.benchmarks.peers.Fraction;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;

/** Results as the bytes that a C program would write, so that any two sides can be compared. */
public final class Results {
  private Results() {}

  /** Returns a checksum of bytes and numbers, or of arrays and lists of those, end to end. */
  public static long checksum(Object results) {
    CRC32 sum = new CRC32();
    add(sum, results);
    return sum.getValue();
  }

  /** Returns the words as they lie in this machine's memory. */
  public static byte[] bytes(long... words) {
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * words.length);
    buffer.order(ByteOrder.nativeOrder()).asLongBuffer().put(words);
    return buffer.array();
  }

  private static void add(CRC32 sum, Object results) {
    if (results instanceof byte[] bytes) {
      sum.update(bytes);
    } else if (results instanceof ByteBuffer buffer) {
      sum.update(buffer.duplicate().clear());
    } else if (results instanceof long[] words) {
      sum.update(bytes(words));
    } else if (results instanceof Long word) {
      sum.update(bytes(word));
    } else if (results instanceof BigInteger integer) {
      sum.update(integer.toByteArray());
    } else if (results instanceof Object[] parts) {
      for (Object part : parts) {
        add(sum, part);
      }
    } else if (results instanceof List<?> parts) {
      add(sum, parts.toArray());
    } else if (results instanceof Number
        || results instanceof Boolean
        || results instanceof Fraction
        || results instanceof Rational) {
      sum.update((results + ";").getBytes(UTF_8));
    } else {
      throw new IllegalArgumentException("results of " + results.getClass() + " have no checksum");
    }
  }
}
