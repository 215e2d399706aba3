package dev.interp.shard;

import dev.interp.internal.text.Refusals;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shards of one call, arrays and buffers alike, and the checks on them. */
final class Stripe {
  private final @Nullable ByteBuffer[] shards;
  private final int length;

  private Stripe(@Nullable ByteBuffer[] shards, int length) {
    this.shards = shards;
    this.length = length;
  }

  static Stripe of(int count, byte[] @Nullable [] shards, int offset, int length) {
    Refusals.requireLength("shards", count, shards.length);
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException(
          "expected an offset and a length of 0 or more, but got " + offset + " and " + length);
    }
    @Nullable ByteBuffer[] buffers = new ByteBuffer[count];
    for (int i = 0; i < count; i++) {
      byte[] shard = shards[i];
      if (shard == null) {
        continue;
      }
      if (length > shard.length - offset) {
        throw new IllegalArgumentException(
            "expected "
                + length
                + " bytes from offset "
                + offset
                + " in shards["
                + i
                + "], but it has "
                + shard.length
                + " in all");
      }
      buffers[i] = ByteBuffer.wrap(shard, offset, length);
    }
    return new Stripe(buffers, length);
  }

  static Stripe of(int count, @Nullable ByteBuffer[] shards) {
    Refusals.requireLength("shards", count, shards.length);
    int first = -1;
    int length = 0;
    for (int i = 0; i < count; i++) {
      ByteBuffer shard = shards[i];
      if (shard != null && first < 0) {
        first = i;
        length = shard.remaining();
      } else if (shard != null && shard.remaining() != length) {
        throw new IllegalArgumentException(
            "shards of unequal length: expected "
                + length
                + " bytes remaining in shards["
                + i
                + "], as in shards["
                + first
                + "], but got "
                + shard.remaining());
      }
    }
    return new Stripe(shards, length);
  }

  int length() {
    return length;
  }

  /** Returns the indices of the shards that are absent and not null. */
  int[] wanted(boolean[] present) {
    int[] wanted = new int[shards.length];
    int count = 0;
    for (int i = 0; i < shards.length; i++) {
      if (!present[i] && shards[i] != null) {
        wanted[count++] = i;
      }
    }
    return Arrays.copyOf(wanted, count);
  }

  /** Returns the shards at the indices, to be read. */
  ByteBuffer[] inputs(int[] indices) {
    ByteBuffer[] chosen = new ByteBuffer[indices.length];
    for (int i = 0; i < indices.length; i++) {
      ByteBuffer shard = shards[indices[i]];
      if (shard == null) {
        throw new IllegalArgumentException(
            "expected a shard in shards[" + indices[i] + "], but got null");
      }
      chosen[i] = shard;
    }
    return chosen;
  }

  /** Returns the shards at the indices, to be written. */
  ByteBuffer[] outputs(int[] indices) {
    ByteBuffer[] chosen = inputs(indices);
    for (int i = 0; i < indices.length; i++) {
      if (chosen[i].isReadOnly()) {
        throw new IllegalArgumentException(
            "shards[" + indices[i] + "] is an output, but is read-only");
      }
      for (int other = 0; other < shards.length; other++) {
        if (other != indices[i] && overlap(chosen[i], shards[other])) {
          throw new IllegalArgumentException(
              "shards[" + indices[i] + "] is an output, but overlaps shards[" + other + "]");
        }
      }
    }
    return chosen;
  }

  // Buffers are equal by content, and start() accounts for the arrays' offsets.
  @SuppressWarnings({"ReferenceEquality", "ByteBufferBackingArray"})
  private boolean overlap(ByteBuffer a, @Nullable ByteBuffer b) {
    if (b == null || !a.hasArray() || !b.hasArray()) {
      return a == b && length > 0;
    }
    return a.array() == b.array() && Math.abs(start(a) - start(b)) < length;
  }

  private static int start(ByteBuffer heap) {
    return heap.arrayOffset() + heap.position();
  }
}
