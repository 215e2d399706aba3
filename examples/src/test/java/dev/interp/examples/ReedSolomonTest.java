package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.shard.ShardCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReedSolomonTest {
  @TempDir private Path home;

  private static byte[] noise(long length) {
    byte[] bytes = new byte[(int) length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  private ReedSolomon split(int data, int parity, int length) throws IOException {
    ReedSolomon shards = new ReedSolomon(ShardCode.vandermonde(data, parity), home.resolve("s"));
    shards.split(Files.write(home.resolve("in"), noise(length)));
    return shards;
  }

  private Path shard(int index) {
    return home.resolve("s/shard-" + index);
  }

  private void assertJoined() throws IOException {
    assertThat(Files.mismatch(home.resolve("in"), home.resolve("out"))).isEqualTo(-1);
  }

  private void assertRefused(ReedSolomon shards, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shards.join(home.resolve("out")))
        .withMessageContaining(message);
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("in", "s");
  }

  @ParameterizedTest
  @CsvSource({"10,4,0", "10,4,1", "1,4,65536", "3,4,196609", "10,4,2000003", "200,56,70001"})
  void aFileSurvivesTwoMissingShardsAndAWrongOne(int data, int parity, int length)
      throws IOException {
    ReedSolomon shards = split(data, parity, length);
    assertThat(Files.size(shard(1))).isEqualTo(40 + (length + data - 1) / data);
    Files.delete(shard(0));
    Files.delete(shard(4));
    Files.write(shard(2), noise(Files.size(shard(2))));
    assertThat(shards.join(home.resolve("out"))).containsExactly(0, 2, 4);
    assertJoined();
  }

  @Test
  void aShortShardServesAsFarAsItGoes() throws IOException {
    ReedSolomon shards = split(2, 1, 400_000);
    Files.write(shard(1), Arrays.copyOf(Files.readAllBytes(shard(1)), 100_000));
    assertThat(shards.join(home.resolve("out"))).containsExactly(1);
    assertJoined();
  }

  @Test
  void aFileThatCannotBeRightIsNotWritten() throws IOException {
    ReedSolomon shards = split(3, 1, 1000);
    byte[] spoiled = Files.readAllBytes(shard(1));
    spoiled[100] ^= 1;
    Files.write(shard(1), spoiled);
    assertRefused(shards, "too many wrong shards");
    Files.delete(shard(3));
    assertRefused(shards, "fail their digest");
    Files.delete(shard(1));
    assertRefused(shards, "too few shards");
  }

  @Test
  void nothingIsOverwrittenOrLeftBehind() throws IOException {
    ReedSolomon shards = split(3, 1, 1000);
    Path other = Files.writeString(home.resolve("other"), "kept");
    assertThatIOException().isThrownBy(() -> shards.split(other));
    assertThatIOException().isThrownBy(() -> shards.join(other));
    ReedSolomon fresh = new ReedSolomon(ShardCode.vandermonde(3, 1), home.resolve("t"));
    assertThatIOException().isThrownBy(() -> fresh.split(home.resolve("absent")));
    assertThat(other).hasContent("kept");
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("in", "s", "other");
    assertThat(shards.join(home.resolve("out"))).isEmpty();
    assertJoined();
  }

  @Test
  void theProgramSplitsAndJoins() throws IOException {
    String in = Files.write(home.resolve("in"), noise(5000)).toString();
    String folder = home.resolve("s").toString();
    ReedSolomon.main(new String[] {"split", "4", "2", in, folder});
    Files.delete(shard(3));
    assertThat(Printed.by(ReedSolomon::main, "join", "4", "2", home + "/out", folder))
        .containsExactly("missing or damaged shards: [3]");
    assertJoined();
  }
}
