package dev.interp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobCellsTest {
  private static final Path VECTORS =
      Path.of(System.getProperty("interp.root"), "../shared/vectors/peerdas");

  @Test
  void givesThePublishedCellsByteForByte(@TempDir Path folder) throws IOException {
    assumeTrue(Boolean.getBoolean("interp.vectors.required") || Files.isDirectory(VECTORS));
    Path out = folder.resolve("cells");
    BlobCells.main(new String[] {file("compute_cells.blob.bin"), out.toString()});
    assertThat(out).hasSameBinaryContentAs(VECTORS.resolve("compute_cells.cells.bin"));
    BlobCells.main(
        new String[] {
          file("recover_cells.indices.txt"), file("recover_cells.given.bin"), out.toString()
        });
    assertThat(out).hasSameBinaryContentAs(VECTORS.resolve("recover_cells.cells.bin"));
  }

  private static String file(String name) {
    return VECTORS.resolve(name).toString();
  }

  @Test
  void indicesThatDoNotAscendAreRefused() {
    int[] indices = IntStream.range(0, 64).toArray();
    for (int wrong : new int[] {8, 127}) {
      indices[9] = wrong;
      assertThatIllegalArgumentException()
          .isThrownBy(() -> BlobCells.recover(indices, Demo.blob()))
          .withMessageStartingWith("the indices must ascend")
          .withMessageEndingWith("follows cell " + wrong);
    }
  }

  @Test
  void aSurplusCellIsChecked() {
    byte[] cells = BlobCells.compute(Demo.blob());
    int[] indices = IntStream.range(63, BlobCells.COUNT).toArray();
    byte[] given = Arrays.copyOfRange(cells, 63 * BlobCells.BYTES, cells.length);
    assertThat(BlobCells.recover(indices, given)).isEqualTo(cells);
    given[given.length - 1] ^= 1;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlobCells.recover(indices, given))
        .withMessageStartingWith("the 4160 values disagree");
  }
}
