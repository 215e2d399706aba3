package dev.interp.hadoop;

import org.apache.hadoop.io.erasurecode.ErasureCodeConstants;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureEncoder;

/**
 * The coder {@code rs_interp} of the codec {@code rs}, with the bytes of Hadoop's own. Hadoop finds
 * it on the class path, and {@code io.erasurecode.codec.rs.rawcoders} chooses it.
 */
public final class InterpCoderFactory implements RawErasureCoderFactory {
  /** The name in Hadoop's configuration. */
  public static final String CODER_NAME = "rs_interp";

  /** For {@link java.util.ServiceLoader}. */
  public InterpCoderFactory() {}

  @Override
  public RawErasureEncoder createEncoder(ErasureCoderOptions options) {
    return new InterpEncoder(options);
  }

  @Override
  public RawErasureDecoder createDecoder(ErasureCoderOptions options) {
    return new InterpDecoder(options);
  }

  @Override
  public String getCoderName() {
    return CODER_NAME;
  }

  @Override
  public String getCodecName() {
    return ErasureCodeConstants.RS_CODEC_NAME;
  }
}
