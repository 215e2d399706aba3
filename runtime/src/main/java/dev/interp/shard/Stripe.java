package dev.interp.shard;

import dev.interp.internal.shard.LinearCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shards of one call, arrays and buffers alike, and the checks on them. */
final class Stripe {
  /** Up to this many shards, comparing all pairs measured faster than hashing new arrays. */
  private static final int FEW = 32;

  private final @Nullable ByteBuffer[] shards;
  private final int length;

  private Stripe(@Nullable ByteBuffer[] shards, int length, int unit) {
    if (length % unit != 0) {
      throw new IllegalArgumentException(
          "expected a length that is a multiple of " + unit + ", but got " + length);
    }
    this.shards = shards;
    this.length = length;
  }

  static Stripe of(LinearCode code, byte[] @Nullable [] shards, int offset, int length) {
    int count = code.size();
    requireCount("shards", count, shards.length);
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
    return new Stripe(buffers, length, code.unit());
  }

  static Stripe of(LinearCode code, @Nullable ByteBuffer[] shards) {
    int count = code.size();
    requireCount("shards", count, shards.length);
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
    return new Stripe(shards, length, code.unit());
  }

  private static void requireCount(String name, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " elements in " + name + ", but got " + actual);
    }
  }

  int length() {
    return length;
  }

  /** Returns the indices of the shards that are present, which must be enough. */
  int[] given(boolean[] present, int needed) {
    requireCount("present", shards.length, present.length);
    int[] given = new int[present.length];
    int count = 0;
    for (int i = 0; i < present.length; i++) {
      if (present[i]) {
        given[count++] = i;
      }
    }
    if (count < needed) {
      throw new IllegalArgumentException(
          "too few shards: expected at least " + needed + " present, but got " + count);
    }
    return Arrays.copyOf(given, count);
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
    }
    if (length > 0 && shards.length <= FEW) {
      for (int i = 0; i < indices.length; i++) {
        for (int other = 0; other < shards.length; other++) {
          requireApart(indices[i], other);
        }
      }
    } else if (length > 0) {
      requireApartByHashing(indices);
    }
    return chosen;
  }

  /**
   * Puts the outputs in a hash table, by their memory and by the cell of {@code length} bytes in
   * which they start. A shard can only overlap one that starts in its own cell or a neighbour.
   */
  private void requireApartByHashing(int[] indices) {
    int[] hashes = new int[shards.length];
    int starts = 0;
    for (int i = 0; i < shards.length; i++) {
      ByteBuffer shard = shards[i];
      if (shard != null) {
        int start = start(shard);
        starts |= start;
        hashes[i] = System.identityHashCode(memory(shard)) + (start == 0 ? 0 : start / length);
      }
    }
    // Each slot starts a chain of shards. Links count from 1, and 0 ends a chain.
    int[] slots = new int[4 * Integer.highestOneBit(indices.length | 1)];
    int[] links = new int[shards.length];
    int mask = slots.length - 1;
    for (int index : indices) {
      links[index] = slots[hashes[index] & mask];
      slots[hashes[index] & mask] = index + 1;
    }
    for (int step = starts == 0 ? 0 : -1; step <= (starts == 0 ? 0 : 1); step++) {
      for (int other = 0; other < shards.length; other++) {
        int hash = hashes[other] + step;
        for (int link = slots[hash & mask]; link != 0; link = links[link - 1]) {
          if (link - 1 != other && hashes[link - 1] == hash) {
            requireApart(link - 1, other);
          }
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Buffers are equal by content.
  private void requireApart(int index, int other) {
    ByteBuffer output = shards[index];
    ByteBuffer shard = shards[other];
    if (other != index
        && output != null
        && shard != null
        && memory(shard) == memory(output)
        && Math.abs(start(shard) - start(output)) < length) {
      throw new IllegalArgumentException(
          "shards[" + index + "] is an output, but overlaps shards[" + other + "]");
    }
  }

  /** Returns the array behind a buffer, or the buffer itself if it shows none. */
  @SuppressWarnings("ByteBufferBackingArray") // start() accounts for the array's offset.
  private static Object memory(ByteBuffer shard) {
    return shard.hasArray() ? shard.array() : shard;
  }

  private static int start(ByteBuffer shard) {
    return shard.position() + (shard.hasArray() ? shard.arrayOffset() : 0);
  }
}
