package dev.interp.processor.emit.field;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.Compilation;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.input.DataFiles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arithmetic that the compiler supplies. The algorithms are tested where they are written. */
class FieldClassTest {
  private final Random random = new Random(19);

  /** The primes on both sides of each change of arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "8, 2 998244353 3037000493 3037000507 9223372036854775783 18446744073709551557",
    "11, 4294967311 9223372036854775783 9223372036854775837 18446744069414584321"
  })
  void aFixedModulusAgreesWithBigInteger(int release, String primes) throws Exception {
    List<String> all = List.of(primes.split(" "));
    ClassLoader loader =
        compile(
            all.stream().map(p -> "field z" + p + " mod " + p).collect(Collectors.joining("\n")),
            release);
    for (String p : all) {
      check(loader.loadClass("p.Z" + p), null, new BigInteger(p));
    }
  }

  @Test
  void aModulusArrivesAtRunTime() throws Exception {
    Class<?> type = compile("const p = 4 field any(p) mod p", 8).loadClass("p.Any");
    for (long p : new long[] {2, 3, 2999, 998244353, Integer.MAX_VALUE}) {
      check(type, type.getConstructor(long.class).newInstance(p), BigInteger.valueOf(p));
    }
    for (long p : new long[] {-7, 0, 1, 4, 46337L * 46337, 2147483659L}) {
      assertThatThrownBy(() -> type.getConstructor(long.class).newInstance(p))
          .cause()
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage(p + " is not a prime below 2^31");
    }
  }

  @Test
  void aClassMayHaveTheNameOfOneInTheJdk() throws Exception {
    String text =
        """
        field math mod 7
        private field long(p) over GF(p)
        private field illegal_argument_exception mod 2^61 - 1
        """;
    check(compile(text, 11).loadClass("p.Math"), null, BigInteger.valueOf(7));
  }

  private void check(Class<?> type, @Nullable Object field, BigInteger p) throws Exception {
    long modulus = p.longValue();
    assertThat(type.getField("MODULUS").get(field)).isEqualTo(modulus);
    long[] edges = {0, 1, -1, modulus - 1, modulus, modulus + 1, Long.MIN_VALUE, Long.MAX_VALUE};
    long[] values = LongStream.concat(Arrays.stream(edges), random.longs(30)).toArray();
    for (long a : values) {
      for (long b : values) {
        BigInteger x = big(a, p);
        BigInteger y = big(b, p);
        assertThat(List.of("add", "subtract", "multiply"))
            .map(name -> call(type, field, name, a, b))
            .containsExactly(
                x.add(y).mod(p).longValue(),
                x.subtract(y).mod(p).longValue(),
                x.multiply(y).mod(p).longValue());
      }
    }
    long[] xs = LongStream.range(0, p.min(BigInteger.valueOf(40)).intValue()).toArray();
    long[] f = random.longs(xs.length).map(c -> big(c, p).mod(p).longValue()).toArray();
    long[] ys = Arrays.stream(xs).map(x -> value(f, x, p)).toArray();
    assertThat(call(type, field, "coefficients", xs, ys)).isEqualTo(f);
    assertThat(call(type, field, "interpolate", xs, ys, -1L)).isEqualTo(value(f, -1, p));
  }

  private static long value(long[] f, long x, BigInteger p) {
    BigInteger value = BigInteger.ZERO;
    for (int i = f.length - 1; i >= 0; i--) {
      value = value.multiply(big(x, p)).add(big(f[i], p)).mod(p);
    }
    return value.longValue();
  }

  private static BigInteger big(long a, BigInteger p) {
    return p.bitLength() == 64 ? new BigInteger(Long.toUnsignedString(a)) : BigInteger.valueOf(a);
  }

  private static Object call(Class<?> type, @Nullable Object field, String name, Object... given) {
    Method method =
        Arrays.stream(type.getMethods()).filter(m -> m.getName().equals(name)).findAny().get();
    try {
      return method.invoke(field, given);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Compiles without a warning and loads with nothing but the JDK. */
  private static ClassLoader compile(String text, int release) {
    Diagnostics diagnostics = new Diagnostics();
    Compilation compilation = new Compilation(new Compilation.Options(false, release), diagnostics);
    compilation.add(Source.of("test.interp", text), "p", DataFiles.beside(Path.of("x")));
    assertThat(diagnostics.list()).isEmpty();
    List<GeneratedClass> classes = compilation.classes();
    assertThat(classes).noneMatch(generated -> generated.source().contains("import "));
    var compiled =
        Compiler.javac()
            .withClasspath(List.of())
            .withOptions("--release", release, "-proc:none", "-Xlint:all,-options", "-Werror")
            .compile(
                classes.stream()
                    .map(c -> JavaFileObjects.forSourceString(c.qualifiedName(), c.source()))
                    .toList());
    assertThat(compiled).succeededWithoutWarnings();
    return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/') + ".class";
        try (InputStream in =
            compiled.generatedFile(StandardLocation.CLASS_OUTPUT, path).get().openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }
}
