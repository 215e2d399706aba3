package dev.interp.hadoop;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.io.erasurecode.CodecRegistry;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawEncoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureEncoder;

/** Stands in front of a factory that Hadoop found, and notes which threads its coders work on. */
final class WatchedFactory implements RawErasureCoderFactory, AutoCloseable {
  final Set<String> encodingThreads = ConcurrentHashMap.newKeySet();
  final Set<String> decodingThreads = ConcurrentHashMap.newKeySet();
  final RawErasureCoderFactory found;

  private final List<RawErasureCoderFactory> registered =
      CodecRegistry.getInstance().getCoders("rs");

  WatchedFactory(String coderName) {
    found = CodecRegistry.getInstance().getCoderByName("rs", coderName);
    registered.set(registered.indexOf(found), this);
  }

  @Override
  public RawErasureEncoder createEncoder(ErasureCoderOptions options) {
    RawErasureEncoder encoder = found.createEncoder(options);
    return new RSRawEncoder(options) {
      @Override
      public void encode(ByteBuffer[] inputs, ByteBuffer[] outputs) throws IOException {
        encoder.encode(inputs, outputs);
        encodingThreads.add(Thread.currentThread().getName());
      }
    };
  }

  @Override
  public RawErasureDecoder createDecoder(ErasureCoderOptions options) {
    RawErasureDecoder decoder = found.createDecoder(options);
    return new RSRawDecoder(options) {
      @Override
      public synchronized void decode(ByteBuffer[] inputs, int[] erased, ByteBuffer[] outputs)
          throws IOException {
        decoder.decode(inputs, erased, outputs);
        decodingThreads.add(Thread.currentThread().getName());
      }
    };
  }

  /** Returns what was done since the last call. */
  String drain() {
    String done =
        (encodingThreads.isEmpty() ? "" : "encoded") + (decodingThreads.isEmpty() ? "" : "decoded");
    encodingThreads.clear();
    decodingThreads.clear();
    return done;
  }

  @Override
  public String getCoderName() {
    return found.getCoderName();
  }

  @Override
  public String getCodecName() {
    return found.getCodecName();
  }

  @Override
  public void close() {
    registered.set(registered.indexOf(this), found);
  }
}
