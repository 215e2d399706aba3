package dev.interp.benchmarks.cold;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.benchmarks.Kernels;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first calls compare, without timing anything. A run checks every field and size. */
class CellTest {
  /** Methods that only return what an object holds, or that every object has. */
  private static final Set<String> TRIVIAL =
      Set.of(
          "bits",
          "coefficient",
          "compareTo",
          "dataShards",
          "denominator",
          "field",
          "format",
          "fromInteger",
          "hashCode",
          "isInteger",
          "isZero",
          "leadingCoefficient",
          "modulus",
          "numerator",
          "one",
          "parityShards",
          "signum",
          "size",
          "unboxed",
          "zero",
          // A field's factory runs this.
          "isIrreducible");

  @Test
  void everyPublicMethodOfTheLibraryIsInACell() throws IOException {
    String calls = Cell.all().stream().map(Cell::ours).distinct().collect(joining("\n"));
    Path surface =
        Path.of(System.getProperty("interp.root"), "runtime/src/test/resources/public-surface.txt");
    Matcher method =
        Pattern.compile(
                "(?m)^dev\\.interp\\.(?:field|poly|method|shard)\\.(\\w+)\\S*: public (static )?.* (\\w+)\\(")
            .matcher(Files.readString(surface));
    Set<String> needed = new HashSet<>();
    while (method.find()) {
      if (!TRIVIAL.contains(method.group(3))) {
        needed.add((method.group(2) == null ? "" : method.group(1)) + "." + method.group(3) + "(");
      }
    }
    assertThat(needed).hasSizeGreaterThan(50).filteredOn(call -> !calls.contains(call)).isEmpty();
  }

  @Test
  void cellsHaveDistinctNames() {
    assertThat(Cell.all()).extracting(Cell::name).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"30, 998244353", "5, range, Q", "10+4, 32 bytes, shards"})
  void bothSidesGiveTheSameResults(String stage, @TempDir Path kernels) throws Exception {
    System.setProperty(Kernels.FOLDER, kernels.toString());
    List<Cell> cells =
        Cell.all().stream().filter(cell -> cell.stage().toString().equals(stage)).toList();
    Path folder = cells.get(0).stage().build(cells);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (int i = 0; i < cells.size(); i++) {
        assertThat(checksum(loader.loadClass("Ours" + i), folder))
            .as(cells.get(i).name())
            .isEqualTo(checksum(loader.loadClass("Plain" + i), folder));
      }
    }
  }

  private static long checksum(Class<?> program, Path folder) throws ReflectiveOperationException {
    Method run = program.getDeclaredMethod("run", String.class);
    run.setAccessible(true);
    return ((long[]) run.invoke(null, folder.toString()))[1];
  }
}
