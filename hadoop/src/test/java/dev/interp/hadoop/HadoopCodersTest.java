package dev.interp.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.shard.ShardCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.hadoop.HadoopIllegalArgumentException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.erasurecode.CodecUtil;
import org.apache.hadoop.io.erasurecode.ECChunk;
import org.apache.hadoop.io.erasurecode.ErasureCoderOptions;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawEncoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RSRawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureCoderFactory;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureDecoder;
import org.apache.hadoop.io.erasurecode.rawcoder.RawErasureEncoder;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the Cauchy code and the coder to Hadoop's own. */
class HadoopCodersTest {
  private static final ErasureCoderOptions SIX_THREE = new ErasureCoderOptions(6, 3);
  private static final RawErasureCoderFactory INTERP = new InterpCoderFactory();

  private static byte[][] encodedByHadoop(int data, int parity, int length) throws IOException {
    byte[][] shards = new byte[data + parity][length];
    Arrays.stream(shards).forEach(new Random(data)::nextBytes);
    new RSRawEncoder(new ErasureCoderOptions(data, parity))
        .encode(Arrays.copyOf(shards, data), Arrays.copyOfRange(shards, data, shards.length));
    return shards;
  }

  @ParameterizedTest
  @CsvSource({"1,1", "3,2", "6,3", "10,4", "17,3", "150,50", "254,1", "2,253"})
  void cauchyEncodesAndRepairsAsHadoopDoes(int data, int parity) throws IOException {
    int length = 301;
    ShardCode code = ShardCode.cauchy(data, parity);
    byte[][] whole = encodedByHadoop(data, parity, length);
    byte[][] shards = whole.clone();
    Arrays.setAll(shards, i -> i < data ? whole[i] : new byte[length]);
    code.encode(shards, 0, length);
    assertArrayEquals(whole, shards);

    int[] lost =
        new Random(parity).ints(0, whole.length).distinct().limit(parity).sorted().toArray();
    byte[][] survivors = shards.clone();
    boolean[] present = new boolean[whole.length];
    Arrays.fill(present, true);
    for (int i : lost) {
      survivors[i] = null;
      shards[i] = new byte[length];
      present[i] = false;
    }
    byte[][] decoded = new byte[parity][length];
    new RSRawDecoder(new ErasureCoderOptions(data, parity)).decode(survivors, lost, decoded);
    code.repair(shards, present, 0, length);
    assertArrayEquals(whole, shards);
    assertArrayEquals(decoded, Arrays.stream(lost).mapToObj(i -> shards[i]).toArray());
  }

  @Test
  void theManualsConfigurationChoosesTheCoder() throws IOException {
    Path file = Paths.get(System.getProperty("interp.root"), "docs/erasure-coding.md");
    String page = new String(Files.readAllBytes(file), UTF_8);
    String xml = page.split("```xml\\R", 2)[1].split("```", 2)[0];
    assertThat(codersUnder(xml)).containsExactly(InterpEncoder.class, InterpDecoder.class);
    // Unconfigured, Hadoop takes the first on the class path, which here is Interp's.
    assertThat(codersUnder(xml.replace("rs_interp,", "")))
        .containsExactly(RSRawEncoder.class, RSRawDecoder.class);
  }

  private static List<Object> codersUnder(String xml) {
    Configuration conf = new Configuration(false);
    conf.addResource(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    return Arrays.asList(
        CodecUtil.createRawEncoder(conf, "rs", SIX_THREE).getClass(),
        CodecUtil.createRawDecoder(conf, "rs", SIX_THREE).getClass());
  }

  /** Returns all that a caller can see after an encoding and some decodings. */
  private static List<Object> observed(RawErasureCoderFactory factory, boolean direct)
      throws IOException {
    List<Object> seen = new ArrayList<>();
    byte[][] whole = encodedByHadoop(6, 3, 77);
    ByteBuffer[] inputs = buffers(Arrays.copyOf(whole, 6), direct);
    ByteBuffer[] outputs = buffers(Arrays.copyOf(whole, 3), direct);
    factory.createEncoder(SIX_THREE).encode(chunks(inputs), chunks(outputs));
    observe(seen, inputs, outputs);

    RawErasureDecoder decoder = factory.createDecoder(SIX_THREE);
    byte[][] survivors = whole.clone();
    survivors[1] = null;
    survivors[7] = null;
    // Unit 8 is past the first six inputs, so its wrong bytes are recomputed and never copied.
    survivors[8] = whole[0];
    for (int[] erased : new int[][] {{1, 7}, {7}, {1, 1}, {1, 2, 8}, {1, 8, 8}, {}}) {
      inputs = buffers(survivors, direct);
      outputs = buffers(Arrays.copyOf(whole, erased.length), direct);
      decoder.decode(chunks(inputs), erased, chunks(outputs));
      observe(seen, inputs, outputs);
    }
    return seen;
  }

  private static ByteBuffer[] buffers(byte[][] units, boolean direct) {
    ByteBuffer[] buffers = new ByteBuffer[units.length];
    for (int i = 0; i < units.length; i++) {
      if (units[i] != null) {
        ByteBuffer memory = direct ? ByteBuffer.allocateDirect(120) : ByteBuffer.allocate(120);
        memory.position(3).limit(113);
        buffers[i] = memory.slice();
        buffers[i].position(i);
        buffers[i].put(units[i]).flip().position(i);
      }
    }
    return buffers;
  }

  private static ECChunk[] chunks(ByteBuffer[] buffers) {
    return Arrays.stream(buffers)
        .map(b -> b == null ? null : new ECChunk(b))
        .toArray(ECChunk[]::new);
  }

  private static void observe(List<Object> seen, ByteBuffer[]... groups) {
    Arrays.stream(groups)
        .flatMap(Arrays::stream)
        .filter(buffer -> buffer != null)
        .forEach(b -> seen.add(Arrays.asList(b.position(), b.limit(), b.duplicate().clear())));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void buffersEndUpAsHadoopLeavesThem(boolean direct) throws IOException {
    assertThat(observed(INTERP, direct))
        .isNotEmpty()
        .isEqualTo(observed(new RSRawErasureCoderFactory(), direct));
  }

  @Test
  void arraysAreServed() throws IOException {
    byte[][] whole = encodedByHadoop(6, 3, 5000);
    byte[][] outputs = new byte[3][5000];
    INTERP.createEncoder(SIX_THREE).encode(Arrays.copyOf(whole, 6), outputs);
    assertArrayEquals(Arrays.copyOfRange(whole, 6, 9), outputs);
    byte[][] survivors = whole.clone();
    Arrays.fill(survivors, 0, 3, null);
    INTERP.createDecoder(SIX_THREE).decode(survivors, new int[] {0, 1, 2}, outputs);
    assertArrayEquals(Arrays.copyOf(whole, 3), outputs);
    // Hadoop 3.3's own coder gives wrong bytes where a parity unit is named before a data unit.
    INTERP.createDecoder(SIX_THREE).decode(survivors, new int[] {7, 2, 0}, outputs);
    assertArrayEquals(new byte[][] {whole[7], whole[2], whole[0]}, outputs);
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatExceptionOfType(HadoopIllegalArgumentException.class)
        .isThrownBy(call)
        .withMessageContaining(message);
  }

  /** The messages are Interp's, so no form of either call reaches the inherited coder. */
  @Test
  void badCallsAreRefusedWithHadoopsException() {
    RawErasureEncoder encoder = INTERP.createEncoder(SIX_THREE);
    assertRefused(() -> encoder.encode(new byte[5][4], new byte[4][4]), "6 inputs, but got 5");
    assertRefused(() -> encoder.encode(new ECChunk[6], new ECChunk[2]), "3 outputs, but got 2");
    assertRefused(() -> encoder.encode(new byte[6][4], new byte[3][5]), "unequal length");
    assertRefused(() -> encoder.encode(new byte[6][4], new byte[3][]), "but got null");

    RawErasureDecoder decoder = INTERP.createDecoder(SIX_THREE);
    int[] first = {0};
    byte[][] all = new byte[9][4];
    assertRefused(() -> decoder.decode(new ECChunk[8], first, new ECChunk[1]), "9 inputs");
    assertRefused(() -> decoder.decode(all, first, new byte[2][4]), "1 outputs, but got 2");
    assertRefused(() -> decoder.decode(all, new int[] {9}, new byte[1][4]), "0 to 8, but got 9");
    assertRefused(() -> decoder.decode(all, first, new byte[1][]), "outputs[0], but got null");
    assertRefused(() -> decoder.decode(all, first, new byte[1][3]), "4 writable bytes");
    assertRefused(() -> decoder.decode(new byte[9][], first, new byte[1][4]), "too few shards");
    all[8] = new byte[5];
    assertRefused(() -> decoder.decode(all, first, new byte[1][4]), "4 bytes in inputs[8]");

    ErasureCoderOptions none = new ErasureCoderOptions(0, 0);
    RawErasureEncoder emptyEncoder = INTERP.createEncoder(none);
    RawErasureDecoder emptyDecoder = INTERP.createDecoder(none);
    assertRefused(() -> emptyEncoder.encode(new byte[0][], new byte[0][]), "1 data unit");
    assertRefused(() -> emptyDecoder.decode(new byte[0][], first, new byte[1][]), "1 data unit");
  }
}
