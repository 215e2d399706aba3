package dev.interp.benchmarks;

import dev.interp.Interpolate;
import dev.interp.processor.annotation.InterpolateProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Members of generated classes, compiled by the annotation processor. They are kept in a folder, so
 * that a JVM that measures one has never run the compiler.
 */
public final class Kernels {
  /** The system property that names the folder. */
  public static final String FOLDER = "interp.kernels";

  private Kernels() {}

  /** The shape of {@code evaluateAll} and {@code extend}. */
  public interface Batch {
    void apply(long[] in, long[] out);
  }

  /** The shape of {@code interpolate} on longs. */
  public interface WordInterpolation {
    long apply(long[] values, long x);
  }

  /** The shape of {@code interpolate} on integers. */
  public interface LargeInterpolation {
    BigInteger apply(BigInteger[] values, BigInteger x);
  }

  /** The shape of {@code interpolate} on packed elements. */
  public interface PackedInterpolation {
    byte[] apply(byte[] values, byte[] x, ByteOrder order);
  }

  /** The shape of {@code extend} on shards. */
  public interface Encoding {
    void apply(byte[][] values, byte[][] out);
  }

  /** The shape of {@code recover} on shards. */
  public interface Recovery {
    void apply(long[] present, byte[][] values, long x, byte[] out);
  }

  /** The shape of {@code recoverAll} on shards. */
  public interface ShardRecovery {
    void apply(long[] present, byte[][] values, long[] xs, byte[][] out);
  }

  /** The shape of {@code lagrange} on a subset. */
  public interface SubsetBasis {
    BigInteger[] apply(BigInteger[] present, BigInteger x);
  }

  /** The shape of {@code quotient} on integers. */
  public interface Quotient {
    BigInteger apply(BigInteger[] values, BigInteger z, BigInteger[] out);
  }

  /** The shape of {@code extend} on packed elements. */
  public interface PackedExtension {
    void apply(byte[] values, byte[] out, ByteOrder order);
  }

  /** The shape of {@code recoverAll} on packed elements. */
  public interface PackedRecovery {
    void apply(BigInteger[] present, byte[] values, BigInteger[] xs, byte[] out, ByteOrder order);
  }

  /** Returns a member of the class F of a declaration; {@code key} tells it from all others. */
  public static <T> T member(
      String key, Supplier<String> declaration, String member, Class<T> shape) {
    String name = String.join("-", key, member, shape.getSimpleName());
    return shape.cast(value(name, declaration, "(" + shape.getCanonicalName() + ") F::" + member));
  }

  /** Returns the value of an expression that uses the class F of a declaration. */
  public static Object value(String name, Supplier<String> declaration, String expression) {
    Path folder = Path.of(System.getProperty(FOLDER), name);
    try {
      if (!Files.exists(folder.resolve("Member.class"))) {
        compile(folder, declaration.get(), expression);
      }
      ClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, Kernels.class.getClassLoader());
      return loader.loadClass("Member").getField("VALUE").get(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static void compile(Path folder, String declaration, String expression)
      throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("f.interp"), declaration);
    String source =
        """
        @dev.interp.Interpolate(file = "f.interp")
        public class Member { public static final Object VALUE = %s; }
        """
            .formatted(expression);
    Path file = Files.writeString(folder.resolve("Member.java"), source);
    String classPath = location(Interpolate.class) + File.pathSeparator + location(Kernels.class);
    List<String> options =
        List.of("-d", folder.toString(), "-cp", classPath, "-Ainterp.dir=" + folder);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, null, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new InterpolateProcessor()));
      if (!task.call()) {
        throw new IllegalStateException("cannot compile " + file);
      }
    }
  }

  /** Returns the jar or the folder that holds a class. */
  public static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
