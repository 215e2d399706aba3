package dev.interp.processor.annotation;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles annotated sources in memory and calls what they generate. */
final class Compilations {
  private Compilations() {}

  /** Returns a source in package {@code p} whose {@code body} starts on line 2. */
  static JavaFileObject source(String name, String body) {
    return JavaFileObjects.forSourceString(
        "p." + name, "package p; import dev.interp.Interpolate;\n" + body);
  }

  static Compiler javac() {
    return Compiler.javac()
        .withProcessors(new InterpolateProcessor())
        .withOptions("-Xlint:all", "-Werror");
  }

  static List<String> errors(Compilation compilation) {
    return compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  static long evaluate(Compilation compilation, String className, long x) throws Exception {
    return (long) load(compilation, className).getMethod("evaluate", long.class).invoke(null, x);
  }

  static Class<?> load(Compilation compilation, String className) throws ClassNotFoundException {
    return new ClassLoader(Compilations.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }.loadClass(className);
  }
}
