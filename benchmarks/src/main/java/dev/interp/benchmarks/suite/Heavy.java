package dev.interp.benchmarks.suite;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Row.Peer;
import dev.interp.benchmarks.Side;
import dev.interp.benchmarks.Side.Pace;
import dev.interp.benchmarks.Task;
import java.util.function.Supplier;

/** The peers of the package {@code heavy}, found by name because most builds leave it out. */
final class Heavy {
  private Heavy() {}

  static Peer hadoop(Coding coding) {
    String library = "org.apache.hadoop.io.erasurecode.ErasureCoderOptions";
    return new Peer("Hadoop", Kind.JAVA, side(Pace.BRIEF, library, "HadoopCoder", () -> coding));
  }

  static Peer computeCells() {
    String library = "ethereum.cryptography.LibEthKZG";
    Side side = side(Pace.BRIEF, library, "KzgCells", () -> Blobs.pack(Blobs.values()));
    return new Peer("`computeCells`", Kind.NATIVE, side);
  }

  private static Side side(Pace pace, String library, String task, Supplier<Object> input) {
    return new Side.InJmh(pace, () -> create(task, input.get()), () -> loads(library));
  }

  private static Task create(String name, Object input) {
    try {
      return Class.forName("dev.interp.benchmarks.heavy." + name)
          .asSubclass(Task.class)
          .getConstructor(input.getClass())
          .newInstance(input);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** A class that has no native code for this platform fails to initialize. */
  private static boolean loads(String name) {
    try {
      Class.forName(name);
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
