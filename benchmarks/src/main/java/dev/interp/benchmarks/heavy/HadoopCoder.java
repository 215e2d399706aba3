package dev.interp.benchmarks.heavy;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawEncoder;

/** Hadoop's Java coder, {@code rs_java}. Its decoder keeps the plan of the last pattern. */
public final class HadoopCoder implements Task {
  private final Coding coding;
  private final RSRawEncoder encoder;
  private final RSRawDecoder decoder;
  private final int[] erased;
  private final ByteBuffer[] inputs;
  private final ByteBuffer[] outputs;

  public HadoopCoder(Coding coding) {
    this.coding = coding;
    ErasureCoderOptions options = new ErasureCoderOptions(coding.data(), coding.parity());
    encoder = new RSRawEncoder(options);
    decoder = new RSRawDecoder(options);
    erased = coding.wanted().stream().mapToInt(i -> i).toArray();
    ByteBuffer[] stripe = coding.buffers();
    outputs = coding.outputs(stripe);
    inputs = new ByteBuffer[coding.encodes() ? coding.data() : stripe.length];
    coding.given().forEach(i -> inputs[i] = stripe[i]);
  }

  @Override
  public Object run() {
    // Each call moves the inputs' positions to their limits.
    for (ByteBuffer input : inputs) {
      if (input != null) {
        input.clear();
      }
    }
    try {
      if (coding.encodes()) {
        encoder.encode(inputs, outputs);
      } else {
        decoder.decode(inputs, erased, outputs);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outputs;
  }
}
