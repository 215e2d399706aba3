package dev.interp.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.interp.InconsistentValuesException;
import dev.interp.field.BinaryField;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The classes work without the rest of the runtime, and on Java 8 if {@code JAVA8_HOME} is set. The
 * runtime's tests hold their bytes to the definitions.
 */
class AloneTest {
  private static final URL CLASSES =
      ShardCode.class.getProtectionDomain().getCodeSource().getLocation();

  static Stream<ShardCode> codes() {
    return Stream.of(
        ShardCode.vandermonde(3, 3),
        ShardCode.cauchy(14, 4),
        ShardCode.of(BinaryField.of(8, 0x11B), new long[] {9, 0, 255, 4, 7}, 2),
        ShardCode.leopard(10, 4),
        ShardCode.leopard(260, 3),
        ShardCode.jam(5, 12));
  }

  @ParameterizedTest
  @MethodSource("codes")
  void everyOperationRuns(ShardCode code) {
    Random random = new Random(8);
    for (int length : new int[] {64, 16_384}) {
      byte[][] whole = new byte[code.dataShards() + code.parityShards()][length];
      Arrays.stream(whole).forEach(random::nextBytes);
      code.encode(whole, 0, length);
      ByteBuffer[] shards = new ByteBuffer[whole.length];
      boolean[] present = new boolean[whole.length];
      for (int i = 0; i < shards.length; i++) {
        shards[i] = i % 2 == 0 ? ByteBuffer.allocate(length) : ByteBuffer.allocateDirect(length);
        present[i] = i != 0;
        if (i > 1) {
          shards[i].put(whole[i]).flip();
        }
      }
      assertThat(code.verify(shards)).isFalse();
      assertThat(code.correct(shards, present)).containsExactly(1);
      assertThat(shards).isEqualTo(Arrays.stream(whole).map(ByteBuffer::wrap).toArray());
    }
  }

  @Test
  void aSecretIsShared() {
    Shamir scheme = Shamir.of(3, 5);
    Map<Integer, byte[]> shares = scheme.split("sesame".getBytes(UTF_8));
    shares.get(4)[0] ^= 1;
    assertThatExceptionOfType(InconsistentValuesException.class)
        .isThrownBy(() -> scheme.join(shares));
    assertThat(scheme.correct(shares)).containsExactly(4);
    assertThat(new String(scheme.join(shares), UTF_8)).isEqualTo("sesame");
  }

  /** Linking one call site of a lambda, a record or a concatenation outweighs a short call. */
  @Test
  void noClassLinksACallSite() throws Exception {
    try (Stream<Path> files = Files.walk(Paths.get(CLASSES.toURI()))) {
      List<Path> classes = files.filter(Files::isRegularFile).collect(Collectors.toList());
      assertThat(classes).hasSizeGreaterThan(20);
      for (Path file : classes) {
        String content = new String(Files.readAllBytes(file), ISO_8859_1);
        assertThat(content.contains("java/lang/invoke")).as("%s", file).isFalse();
      }
    }
  }

  @Test
  void aClassLoaderCanBeCollectedAfterUse() throws Exception {
    WeakReference<ClassLoader> loader = usedLoader();
    // The JIT holds a class while one of its methods waits to be compiled.
    for (int i = 0; i < 600 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> usedLoader()
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {CLASSES}, null)) {
      Class<?> type = loader.loadClass(ShardCode.class.getName());
      for (String factory : Arrays.asList("cauchy", "cauchy", "leopard", "jam")) {
        Object code = type.getMethod(factory, int.class, int.class).invoke(null, 4, 2);
        type.getMethod("encode", byte[][].class, int.class, int.class)
            .invoke(code, new byte[6][4096], 0, 4096);
      }
      return new WeakReference<>(loader);
    }
  }
}
