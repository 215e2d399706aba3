package dev.interp.hadoop;

import dev.interp.shard.ShardCode;
import java.nio.ByteBuffer;
import org.apache.hadoop.HadoopIllegalArgumentException;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawDecoder;
import org.jspecify.annotations.Nullable;

/** Extends a concrete coder as {@link InterpEncoder} does. It has no state to lock. */
@SuppressWarnings("UnsynchronizedOverridesSynchronized")
final class InterpDecoder extends RSRawDecoder {
  private final @Nullable ShardCode code;

  InterpDecoder(ErasureCoderOptions options) {
    super(options);
    code = Units.code(options);
  }

  @Override
  public void decode(ByteBuffer[] inputs, int[] erased, ByteBuffer[] outputs) {
    ShardCode usable = Units.require(code);
    Units.requireCount("inputs", getNumAllUnits(), inputs.length);
    Units.requireCount("outputs", erased.length, outputs.length);
    // As in Hadoop's coder, only the first inputs are trusted, as many as there are data units.
    boolean[] present = new boolean[inputs.length];
    ByteBuffer[] shards = new ByteBuffer[inputs.length];
    for (int i = 0, trusted = 0; i < inputs.length; i++) {
      present[i] = inputs[i] != null && trusted++ < getNumDataUnits();
      if (present[i]) {
        shards[i] = inputs[i];
      }
    }
    requireEqualLengths(inputs);
    for (int i = 0; i < erased.length; i++) {
      int unit = erased[i];
      if (unit < 0 || unit >= shards.length) {
        throw new HadoopIllegalArgumentException(
            "expected an erased index from 0 to " + (shards.length - 1) + ", but got " + unit);
      }
      if (outputs[i] == null) {
        throw new HadoopIllegalArgumentException(
            "expected a buffer in outputs[" + i + "], but got null");
      }
      if (shards[unit] == null) {
        shards[unit] = outputs[i];
      } else if (outputs[i].isReadOnly() || outputs[i].remaining() != shards[unit].remaining()) {
        throw new HadoopIllegalArgumentException(
            "expected " + shards[unit].remaining() + " writable bytes in outputs[" + i + "]");
      }
    }
    try {
      usable.repair(shards, present);
    } catch (IllegalArgumentException e) {
      throw Units.refusal(e);
    }
    // Hadoop's coder also serves a unit that is among those inputs, or is asked for twice.
    for (int i = 0; i < erased.length; i++) {
      copy(shards[erased[i]], outputs[i]);
    }
    Units.consume(inputs);
  }

  @Override
  public void decode(byte[][] inputs, int[] erased, byte[][] outputs) {
    decode(Units.wrap(inputs), erased, Units.wrap(outputs));
  }

  private static void requireEqualLengths(ByteBuffer[] inputs) {
    int length = -1;
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] == null) {
        continue;
      }
      if (length >= 0 && inputs[i].remaining() != length) {
        throw new HadoopIllegalArgumentException(
            "expected " + length + " bytes in inputs[" + i + "], but got " + inputs[i].remaining());
      }
      length = inputs[i].remaining();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Buffers are equal by content.
  private static void copy(ByteBuffer from, ByteBuffer to) {
    if (from != to) {
      to.duplicate().put(from.duplicate());
    }
  }
}
