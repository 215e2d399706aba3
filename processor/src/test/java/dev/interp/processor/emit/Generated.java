package dev.interp.processor.emit;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.check.Checker;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.model.Declaration;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.assertj.core.api.Assertions;

/** A generated class, compiled and loaded. Elements of every field go in and out as rationals. */
final class Generated {
  final Class<?> type;
  final boolean standalone;
  private final Class<?> element;

  private Generated(Class<?> type, boolean standalone) {
    this.standalone = standalone;
    this.type = type;
    element =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getName().matches("coefficients|nodes"))
            .<Class<?>>map(method -> method.getReturnType().componentType())
            .findFirst()
            .orElse(long.class);
  }

  static List<Declaration<?>> check(String fileName, String text) {
    Diagnostics diagnostics = new Diagnostics();
    List<Declaration<?>> declarations =
        Checker.source(Source.of(fileName, text), "p", DataFiles.beside(Path.of("x")), diagnostics)
            .declarations();
    Assertions.assertThat(diagnostics.list()).isEmpty();
    return declarations;
  }

  static List<GeneratedClass> write(String text) {
    return write(text, false);
  }

  static List<GeneratedClass> write(String text, boolean standalone) {
    return write(text, standalone, 11);
  }

  static List<GeneratedClass> write(String text, boolean standalone, int release) {
    return check("test.interp", text).stream()
        .map(d -> ClassWriter.write(d, standalone, release))
        .toList();
  }

  static Generated one(String text) {
    return load(write(text)).get(0);
  }

  static List<Generated> all(String text) {
    return all(text, false);
  }

  static List<Generated> all(String text, boolean standalone) {
    return load(write(text, standalone, 8), standalone);
  }

  static List<Generated> load(List<GeneratedClass> classes) {
    return load(classes, false);
  }

  /** Compiles the classes together, and fails on any warning. Standalone ones see only Java 8. */
  static List<Generated> load(List<GeneratedClass> classes, boolean standalone) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Xlint:all,-path,-options", "-Xdoclint:all,-missing", "-Werror", "-proc:none"));
    if (standalone) {
      options.addAll(List.of("--release", "8"));
    }
    Compilation compilation =
        (standalone ? Compiler.javac().withClasspath(List.of()) : Compiler.javac())
            .withOptions(options)
            .compile(
                classes.stream()
                    .map(c -> JavaFileObjects.forSourceString(c.qualifiedName(), c.source()))
                    .toList());
    assertThat(compilation).succeededWithoutWarnings();
    Assertions.assertThat(classes).noneMatch(c -> standalone && c.source().contains("\nimport "));
    ClassLoader loader =
        new ClassLoader(standalone ? null : Generated.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            String path = name.replace('.', '/') + ".class";
            try (InputStream in =
                compilation
                    .generatedFile(StandardLocation.CLASS_OUTPUT, path)
                    .orElseThrow(() -> new ClassNotFoundException(name))
                    .openInputStream()) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
              throw new ClassNotFoundException(name, e);
            }
          }
        };
    return classes.stream()
        .map(c -> new Generated(find(loader, c.qualifiedName()), standalone))
        .toList();
  }

  private static Class<?> find(ClassLoader loader, String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether this is a basis of the first release, which has fewer members. */
  boolean isFirstRelease() {
    return Stream.of(type.getFields())
        .noneMatch(field -> field.getName().matches("THRESHOLD|DEGREE"));
  }

  Object constant(String name) {
    try {
      return type.getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Calls a member, private ones too. Rationals and lists of them become elements and arrays. */
  Object call(String name, Object... arguments) {
    Object[] raw = Arrays.stream(arguments).map(this::raw).toArray();
    Class<?>[] types =
        Arrays.stream(raw)
            .map(
                a ->
                    a instanceof Long
                        ? long.class
                        : a instanceof Double ? double.class : a.getClass())
            .toArray(Class<?>[]::new);
    try {
      Method method = type.getDeclaredMethod(name, types);
      method.setAccessible(true);
      return method.invoke(null, raw);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException refusal) {
        throw refusal;
      }
      throw new LinkageError(name, e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  Rational value(String name, Object... arguments) {
    return rational(call(name, arguments));
  }

  List<Rational> values(String name, Object... arguments) {
    return list(call(name, arguments));
  }

  /** Calls a member whose last parameter is an array of {@code count} results, and returns them. */
  List<Rational> written(String name, List<Rational> input, int count) {
    return written(count, name, input);
  }

  /** Does the same for any arguments before that array. */
  List<Rational> written(int count, String name, Object... inputs) {
    Object out = blank(count);
    call(name, Stream.concat(Stream.of(inputs), Stream.of(out)).toArray());
    return list(out);
  }

  Object blank(int count) {
    return Array.newInstance(element, count);
  }

  Object columns(List<List<Rational>> columns) {
    Object array = Array.newInstance(element.arrayType(), columns.size());
    for (int i = 0; i < columns.size(); i++) {
      Array.set(array, i, raw(columns.get(i)));
    }
    return array;
  }

  Object raw(Object argument) {
    if (argument instanceof List<?> list) {
      Object array = Array.newInstance(element, list.size());
      for (int i = 0; i < list.size(); i++) {
        Array.set(array, i, raw(list.get(i)));
      }
      return array;
    }
    if (argument instanceof Rational number && element != Rational.class) {
      return element == long.class ? (Object) number.numerator().longValue() : number.numerator();
    }
    return argument;
  }

  static List<Rational> list(Object array) {
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(i -> rational(Array.get(array, i)))
        .toList();
  }

  static Rational rational(Object result) {
    if (result instanceof Long word) {
      return Rational.of(new BigInteger(Long.toUnsignedString(word)));
    }
    return result instanceof BigInteger integer ? Rational.of(integer) : (Rational) result;
  }
}
