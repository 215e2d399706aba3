package dev.interp.hadoop;

import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.TestRSRawCoderBase;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** Hadoop's own tests of a raw coder, with Interp on both sides and opposite Hadoop's coder. */
@RunWith(Parameterized.class)
public class HadoopsOwnTest extends TestRSRawCoderBase {
  private final RawErasureCoderFactory decoders;

  public HadoopsOwnTest(RawErasureCoderFactory encoders, RawErasureCoderFactory decoders) {
    encoderFactoryClass = encoders.getClass();
    decoderFactoryClass = decoders.getClass();
    this.decoders = decoders;
    setAllowDump(false);
  }

  @Parameters
  public static List<Object[]> pairs() {
    RawErasureCoderFactory interp = new InterpCoderFactory();
    RawErasureCoderFactory hadoop = new RSRawErasureCoderFactory();
    return Arrays.asList(new Object[][] {{interp, interp}, {interp, hadoop}, {hadoop, interp}});
  }

  /** The inherited method asks the encoder's factory, so it would never cross the two coders. */
  @Override
  protected RawErasureDecoder createDecoder() {
    return decoders.createDecoder(
        new ErasureCoderOptions(numDataUnits, numParityUnits, allowChangeInputs, false));
  }
}
