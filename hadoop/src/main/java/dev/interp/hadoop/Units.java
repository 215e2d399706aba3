package dev.interp.hadoop;

import dev.interp.shard.ShardCode;
import java.nio.ByteBuffer;
import org.apache.hadoop.HadoopIllegalArgumentException;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.jspecify.annotations.Nullable;

/** Hadoop's conventions for the units of a stripe, where a missing unit is null. */
final class Units {
  private Units() {}

  /** Returns null for no units at all: Hadoop lets such a coder be made, but not be used. */
  static @Nullable ShardCode code(ErasureCoderOptions options) {
    return options.getNumAllUnits() == 0
        ? null
        : ShardCode.cauchy(options.getNumDataUnits(), options.getNumParityUnits());
  }

  static ShardCode require(@Nullable ShardCode code) {
    if (code == null) {
      throw new HadoopIllegalArgumentException("expected at least 1 data unit, but got 0");
    }
    return code;
  }

  static ByteBuffer[] wrap(byte[][] units) {
    ByteBuffer[] buffers = new ByteBuffer[units.length];
    for (int i = 0; i < units.length; i++) {
      if (units[i] != null) {
        buffers[i] = ByteBuffer.wrap(units[i]);
      }
    }
    return buffers;
  }

  /** A coder leaves its inputs at their limits, and its outputs ready to be read. */
  static void consume(ByteBuffer[] inputs) {
    for (ByteBuffer input : inputs) {
      if (input != null) {
        input.position(input.limit());
      }
    }
  }

  static void requireCount(String name, int expected, int actual) {
    if (actual != expected) {
      throw new HadoopIllegalArgumentException(
          "expected " + expected + " " + name + ", but got " + actual);
    }
  }

  /** Returns the runtime's refusal as the type that Hadoop's coders throw. */
  static HadoopIllegalArgumentException refusal(IllegalArgumentException cause) {
    HadoopIllegalArgumentException refusal = new HadoopIllegalArgumentException(cause.getMessage());
    refusal.initCause(cause);
    return refusal;
  }
}
