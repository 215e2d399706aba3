package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.interp.field.Rational;
import dev.interp.processor.plan.Planner;
import dev.interp.processor.plan.arithmetic.LimbArithmetic;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.support.Limbs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated arithmetic at the edges of its bounds, and after the JIT has compiled it. */
class KernelTest {
  private final Random random = new Random(3);

  private static <T> T arithmetic(Class<T> type, String text) {
    return type.cast(Planner.plan(Generated.check("k", text).get(0)).arithmetic());
  }

  @ParameterizedTest
  @ValueSource(ints = {65, 104, 256, 272, 521, 608, 609, 1728, 1729})
  void limbsMultiplyAtTheEdgesOfTheirRange(int bits) throws ReflectiveOperationException {
    BigInteger p = Textbook.below(bits).p();
    String text = "basis b mod " + p + " on 0..1";
    LimbArithmetic plan = arithmetic(LimbArithmetic.class, text);
    Object limbs = new Limbs(p, plan.count(), plan.width());
    for (Class<?> unrolled : Generated.one(text).type.getDeclaredClasses()) {
      Constructor<?> constructor = unrolled.getDeclaredConstructor();
      constructor.setAccessible(true);
      limbs = constructor.newInstance();
    }
    assertThat(limbs.getClass() != Limbs.class).isEqualTo(plan.isUnrolled());
    Class<?> array = long[].class;
    Method multiplyAdd =
        Limbs.class.getDeclaredMethod("multiplyAdd", array, array, array, array, array);
    multiplyAdd.setAccessible(true);
    BigInteger radix = BigInteger.ONE.shiftLeft(plan.count() * plan.width());
    for (int trial = 0; trial < (plan.isUnrolled() ? 20_000 : 500); trial++) {
      BigInteger a = edge(p, 32);
      BigInteger b = edge(p, 32);
      BigInteger c = edge(p, 4);
      BigInteger d = edge(p, 64);
      long[] out = split(plan, c);
      multiplyAdd.invoke(limbs, split(plan, a), split(plan, b), out, split(plan, d), out);
      BigInteger product = BigInteger.ZERO;
      for (int i = out.length - 1; i >= 0; i--) {
        product = product.shiftLeft(plan.width()).add(BigInteger.valueOf(out[i]));
      }
      assertThat(out).isEqualTo(split(plan, product));
      product = product.subtract(d);
      assertThat(product).isStrictlyBetween(p.negate(), p.shiftLeft(1));
      assertThat(product.multiply(radix).subtract(a.subtract(b).multiply(c)).mod(p)).isZero();
    }
  }

  @Test
  void theLongestUnrolledMethodIsStillOneThatHotSpotCompiles(@TempDir Path folder)
      throws IOException {
    BigInteger dense = new BigInteger(607, random).setBit(607).nextProbablePrime();
    GeneratedClass written = Generated.write("basis b mod " + dense + " on 0..1").get(0);
    String source = Files.writeString(folder.resolve("B.java"), written.source()).toString();
    tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source);
    String listing = tool("javap", "-c", "-p", folder.resolve("B$Unrolled.class").toString());
    assertThat(Pattern.compile("(\\d+): return").matcher(listing).results())
        .map(found -> Integer.parseInt(found.group(1)))
        .anyMatch(offset -> offset > 5000)
        .allMatch(offset -> offset < 8000);
  }

  private static String tool(String name, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments))
        .as("%s", text)
        .isZero();
    return text.toString();
  }

  /** Returns a number of either sign up to {@code times} p, often with all limbs full or empty. */
  private BigInteger edge(BigInteger p, int times) {
    BigInteger limit = p.multiply(BigInteger.valueOf(times));
    BigInteger size =
        switch (random.nextInt(4)) {
          case 0 -> limit;
          case 1 -> BigInteger.ONE.shiftLeft(limit.bitLength() - 1).subtract(BigInteger.ONE);
          case 2 -> BigInteger.valueOf(random.nextInt(2));
          default -> new BigInteger(limit.bitLength() - 1, random);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  private static long[] split(LimbArithmetic plan, BigInteger number) {
    long mask = (1L << plan.width()) - 1;
    return IntStream.range(0, plan.count())
        .mapToLong(
            i ->
                number.shiftRight(i * plan.width()).longValue()
                    & (i + 1 < plan.count() ? mask : -1))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"30, 63", "30, 98", "31, 63", "46, 63", "61, 63", "63, 63", "64, 63"})
  void pairsOfBlocksTakeEveryRemainderAndTheLargestCoefficients(int bits, int first) {
    Textbook.Prime field = Textbook.below(bits);
    Rational largest = Rational.of(field.p().shiftRight(1), BigInteger.ONE);
    List<Sample> samples = new ArrayList<>();
    for (int size = first; size < first + 15; size++) {
      List<Rational> f =
          size % 2 == 0
              ? Collections.nCopies(size, largest)
              : Sample.polynomial(field, size - 1, random);
      samples.add(new Sample.Points(field, field.distinct(size, random), f));
    }
    Sample.verifyAll(samples, random);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"53", "998244353", "1753413037", "2013265921", "2147483629", "2147483647"})
  void groupsOfFiveNodesTakeEveryRemainderAndTheLargestValues(String prime) {
    Textbook.Prime field = Textbook.modulo(prime);
    List<Sample> samples = new ArrayList<>();
    for (int size = 48; size < 53; size++) {
      samples.add(new Sample.Basis(field, field.distinct(size, random), List.of(), 3));
    }
    String text = samples.get(0).text("b");
    assertThat(Planner.plan(Generated.check("k", text).get(0)).nodes().orElseThrow().scheme())
        .isEqualTo(NodePlan.Scheme.LANES);
    Sample.verifyAll(samples, random);
    Generated basis = Generated.one(text);
    long last = field.p().longValueExact() - 1;
    long[] constant = LongStream.generate(() -> last).limit(48).toArray();
    for (Rational x : field.arguments(5000, random)) {
      assertThat(basis.call("interpolate", constant, x)).isEqualTo(last);
    }
  }

  static Stream<Arguments> wordFields() {
    return Stream.of(
            DifferentialTest.NTT,
            Textbook.below(31),
            Textbook.below(46),
            Textbook.below(61),
            Textbook.below(63),
            DifferentialTest.GOLDILOCKS,
            new Textbook.Binary(16, 0x1100B))
        .flatMap(
            field ->
                Stream.of(
                    Arguments.of(field, 39),
                    Arguments.of(field, field.equals(DifferentialTest.NTT) ? 255 : 69)));
  }

  @ParameterizedTest
  @MethodSource("wordFields")
  void hotCodeStaysRightAndAllocatesNothing(Textbook field, int degree) throws Throwable {
    List<Rational> f = Sample.polynomial(field, degree, random);
    List<Rational> nodes = field.distinct(f.size(), random);
    Generated poly = Generated.one(new Sample.Points(field, nodes, f).text("f"));
    List<Rational> arguments = field.arguments(1024, random);
    long[] xs = (long[]) poly.raw(arguments);
    long[] ys = (long[]) poly.raw(field.at(f, arguments));
    long[] values = (long[]) poly.raw(field.at(f, nodes));
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    MethodHandle evaluate = lookup.unreflect(poly.type.getMethod("evaluate", long.class));
    MethodHandle interpolate =
        lookup.unreflect(poly.type.getMethod("interpolate", long[].class, long.class));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long leastAllocated = Long.MAX_VALUE;
    for (int round = 0; round < 100; round++) {
      long[] out = new long[xs.length];
      long wrong = 0;
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < xs.length; i++) {
        wrong |= (long) evaluate.invokeExact(xs[i]) ^ ys[i];
        wrong |= (long) interpolate.invokeExact(values, xs[i]) ^ ys[i];
      }
      leastAllocated = Math.min(leastAllocated, threads.getCurrentThreadAllocatedBytes() - before);
      assertThat(wrong).isZero();
      poly.call("evaluateAll", xs, out);
      assertThat(out).isEqualTo(ys);
    }
    assertThat(leastAllocated).isZero();
  }
}
