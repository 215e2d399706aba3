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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

  /** The shape of {@code lagrange} on a subset of longs. */
  public interface WordSubsetBasis {
    long[] apply(long[] present, long x);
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

  /** The shape of {@code recover} on longs. */
  public interface WordRecovery {
    long apply(long[] present, long[] values, long x);
  }

  /** The shape of {@code recover} on integers. */
  public interface LargeRecovery {
    BigInteger apply(BigInteger[] present, BigInteger[] values, BigInteger x);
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

  /** Returns the same of the standalone class. */
  public static <T> T standalone(
      String key, Supplier<String> declaration, String member, Class<T> shape) {
    String name = String.join("-", key, "standalone", member, shape.getSimpleName());
    String expression = "(" + shape.getCanonicalName() + ") F::" + member;
    return shape.cast(value(name, declaration, "standalone = true, ", expression));
  }

  /** Returns the value of an expression that uses the class F of a declaration, loaded anew. */
  public static Object value(String name, Supplier<String> declaration, String expression) {
    return value(name, declaration, "", expression);
  }

  private static Object value(
      String name, Supplier<String> declaration, String options, String expression) {
    String member =
        "public class Member { public static final Object VALUE = " + expression + "; }";
    Path folder =
        compiled(
            name,
            declaration,
            annotation -> annotation.replace("(", "(" + options) + member,
            empty -> {});
    try {
      ClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, Kernels.class.getClassLoader());
      return loader.loadClass("Member").getField("VALUE").get(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /**
   * Returns a folder of classes, which is made unless it exists.
   *
   * @param declarations the text in Interp's language, which may be empty
   * @param source gives Java text that ends in a class {@code Member}, which has the given
   *     annotation
   * @param files writes whatever else the folder holds
   */
  public static Path compiled(
      String name,
      Supplier<String> declarations,
      UnaryOperator<String> source,
      Consumer<Path> files) {
    Path folder = Processes.file(name);
    if (!Files.exists(folder.resolve("Member.class"))) {
      String text = declarations.get();
      Processes.write(name + "/f.interp", text);
      files.accept(folder);
      String annotation = text.isEmpty() ? "" : "@dev.interp.Interpolate(file = \"f.interp\") ";
      compile(
          folder,
          Processes.write(name + "/Member.java", source.apply(annotation)),
          !text.isEmpty());
    }
    return folder;
  }

  private static void compile(Path folder, Path file, boolean annotated) {
    String classPath = location(Interpolate.class) + File.pathSeparator + location(Kernels.class);
    List<String> options =
        List.of(
            "-d",
            folder.toString(),
            "-cp",
            classPath,
            annotated ? "-Ainterp.dir=" + folder : "-proc:none");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, null, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new InterpolateProcessor()));
      if (!task.call()) {
        throw new IllegalStateException("cannot compile " + file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  /** Returns a name that changes whenever one of these jars or folders does. */
  public static String stamp(Path... builds) {
    long hash = 0;
    for (Path build : builds) {
      try (Stream<Path> files = Files.walk(build)) {
        hash = 31 * hash + files.mapToLong(file -> file.toFile().lastModified()).sum();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Long.toHexString(hash);
  }
}
