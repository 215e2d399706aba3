package dev.interp.shard;

import dev.interp.internal.shard.Blocks;
import dev.interp.internal.shard.LinearCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shards of one call, arrays and buffers alike, and the checks on them. */
final class Stripe {
  /**
   * Up to this many shards, all pairs are compared: a new array's first hash calls into the JVM.
   */
  private static final int FEW = 32;

  /** One of these two is empty. A shard that is neither needed nor wanted is null. */
  private final byte[] @Nullable [] arrays;

  private final @Nullable ByteBuffer[] buffers;
  private final int count;
  private final int offset;
  private final int length;

  private Stripe(
      LinearCode code,
      byte[] @Nullable [] arrays,
      @Nullable ByteBuffer[] buffers,
      int offset,
      int length) {
    if (length % code.unit() != 0) {
      throw new IllegalArgumentException(
          "expected a length that is a multiple of " + code.unit() + ", but got " + length);
    }
    this.arrays = arrays;
    this.buffers = buffers;
    this.offset = offset;
    this.length = length;
    count = code.size();
  }

  static Stripe of(LinearCode code, byte[] @Nullable [] shards, int offset, int length) {
    int count = code.size();
    requireCount("shards", count, shards.length);
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException(
          "expected an offset and a length of 0 or more, but got " + offset + " and " + length);
    }
    for (int i = 0; i < count; i++) {
      byte[] shard = shards[i];
      if (shard != null && length > shard.length - offset) {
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
    }
    return new Stripe(code, shards, new ByteBuffer[0], offset, length);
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
    return new Stripe(code, new byte[0][], shards, 0, length);
  }

  private static void requireCount(String name, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " elements in " + name + ", but got " + actual);
    }
  }

  /** Returns the indices of the shards that are present, which must be enough. */
  int[] given(boolean[] present, int needed) {
    requireCount("present", count, present.length);
    int[] given = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (present[i]) {
        given[found++] = i;
      }
    }
    if (found < needed) {
      throw new IllegalArgumentException(
          "too few shards: expected at least " + needed + " present, but got " + found);
    }
    return Arrays.copyOf(given, found);
  }

  /** Returns the indices of the shards that are absent and not null. */
  int[] wanted(boolean[] present) {
    int[] wanted = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (!present[i] && memory(i) != null) {
        wanted[found++] = i;
      }
    }
    return Arrays.copyOf(wanted, found);
  }

  /** Returns the shards at the indices, to be read. */
  Blocks inputs(int[] indices) {
    byte[][] someArrays = new byte[arrays.length == 0 ? 0 : indices.length][];
    ByteBuffer[] someBuffers = new ByteBuffer[indices.length - someArrays.length];
    for (int i = 0; i < someArrays.length; i++) {
      someArrays[i] = required(arrays[indices[i]], indices[i]);
    }
    for (int i = 0; i < someBuffers.length; i++) {
      someBuffers[i] = required(buffers[indices[i]], indices[i]);
    }
    return new Blocks(someArrays, someBuffers, offset, length);
  }

  private static <T> T required(@Nullable T shard, int index) {
    if (shard == null) {
      throw new IllegalArgumentException("expected a shard in shards[" + index + "], but got null");
    }
    return shard;
  }

  /** Returns the shards at the indices, to be written. */
  Blocks outputs(int[] indices) {
    Blocks chosen = inputs(indices);
    for (int i = 0; buffers.length > 0 && i < indices.length; i++) {
      if (required(buffers[indices[i]], indices[i]).isReadOnly()) {
        throw new IllegalArgumentException(
            "shards[" + indices[i] + "] is an output, but is read-only");
      }
    }
    if (length > 0 && count <= FEW) {
      for (int index : indices) {
        for (int other = 0; other < count; other++) {
          requireApart(index, other);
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
    int[] hashes = new int[count];
    int cells = 0;
    for (int i = 0; i < count; i++) {
      int cell = arrays.length > 0 ? 0 : start(i) / length;
      cells |= cell;
      hashes[i] = System.identityHashCode(memory(i)) + cell;
    }
    // Each slot starts a chain of shards. Links count from 1, and 0 ends a chain.
    int[] slots = new int[8 * Integer.highestOneBit(indices.length | 1)];
    int[] links = new int[count];
    int mask = slots.length - 1;
    for (int index : indices) {
      links[index] = slots[hashes[index] & mask];
      slots[hashes[index] & mask] = index + 1;
    }
    int reach = cells == 0 ? 0 : 1;
    for (int step = -reach; step <= reach; step++) {
      for (int other = 0; other < count; other++) {
        int hash = hashes[other] + step;
        for (int link = slots[hash & mask]; link != 0; link = links[link - 1]) {
          if (link - 1 != other && hashes[link - 1] == hash) {
            requireApart(link - 1, other);
          }
        }
      }
    }
  }

  private void requireApart(int output, int other) {
    if (other != output
        && memory(other) == memory(output)
        && Math.abs(start(other) - start(output)) < length) {
      throw new IllegalArgumentException(
          "shards[" + output + "] is an output, but overlaps shards[" + other + "]");
    }
  }

  /** Returns the array that holds a shard, or its buffer if that shows none. */
  @SuppressWarnings("ByteBufferBackingArray") // start() accounts for the array's offset.
  private @Nullable Object memory(int index) {
    if (arrays.length > 0) {
      return arrays[index];
    }
    ByteBuffer shard = buffers[index];
    return shard != null && shard.hasArray() ? shard.array() : shard;
  }

  private int start(int index) {
    ByteBuffer shard = arrays.length > 0 ? null : buffers[index];
    return shard == null ? offset : shard.position() + (shard.hasArray() ? shard.arrayOffset() : 0);
  }
}
