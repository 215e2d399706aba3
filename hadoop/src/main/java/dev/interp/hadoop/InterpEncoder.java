package dev.interp.hadoop;

import dev.interp.shard.ShardCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawEncoder;
import org.jspecify.annotations.Nullable;

/**
 * Hadoop's abstract coders have hooks whose parameter types are private to its package. So this
 * extends a concrete one, and replaces the two public methods through which every call passes.
 */
final class InterpEncoder extends RSRawEncoder {
  private final @Nullable ShardCode code;

  InterpEncoder(ErasureCoderOptions options) {
    super(options);
    code = Units.code(options);
  }

  @Override
  public void encode(ByteBuffer[] inputs, ByteBuffer[] outputs) {
    ShardCode usable = Units.require(code);
    Units.requireCount("inputs", getNumDataUnits(), inputs.length);
    Units.requireCount("outputs", getNumParityUnits(), outputs.length);
    ByteBuffer[] shards = Arrays.copyOf(inputs, inputs.length + outputs.length);
    System.arraycopy(outputs, 0, shards, inputs.length, outputs.length);
    try {
      usable.encode(shards);
    } catch (IllegalArgumentException e) {
      throw Units.refusal(e);
    }
    Units.consume(inputs);
  }

  @Override
  public void encode(byte[][] inputs, byte[][] outputs) {
    encode(Units.wrap(inputs), Units.wrap(outputs));
  }
}
