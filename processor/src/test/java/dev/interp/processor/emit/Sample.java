package dev.interp.processor.emit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Rational;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A declaration whose every member the oracle can predict. */
sealed interface Sample {
  String text(String name);

  void verify(Generated generated, Random random);

  /** Compiles the samples together and holds each to the oracle. */
  static void verifyAll(List<Sample> samples, Random random) {
    verifyAll(samples, false, random);
  }

  static void verifyAll(List<Sample> samples, boolean standalone, Random random) {
    List<Generated> classes =
        Generated.all(
            IntStream.range(0, samples.size())
                .mapToObj(i -> samples.get(i).text("s" + i))
                .collect(joining("\n")),
            standalone);
    assertThat(classes).hasSameSizeAs(samples).noneMatch(Generated::isFirstRelease);
    for (int i = 0; i < samples.size(); i++) {
      try {
        samples.get(i).verify(classes.get(i), random);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(samples.get(i).text("s" + i), e);
      }
    }
  }

  static String list(List<?> items) {
    return items.stream().map(Object::toString).collect(joining(", ", "<", ">"));
  }

  /** Returns the coefficients of a polynomial of exactly this degree. */
  static List<Rational> polynomial(Textbook field, int degree, Random random) {
    List<Rational> coefficients = new ArrayList<>(field.elements(degree + 1, random));
    if (degree >= 0 && coefficients.get(degree).signum() == 0) {
      coefficients.set(degree, Rational.ONE);
    }
    return coefficients;
  }

  private static List<Rational> verifyNodes(
      Textbook field, List<Rational> nodes, Generated generated, Random random) {
    List<Rational> weights = field.weights(nodes);
    assertThat(generated.constant("SIZE")).isEqualTo(nodes.size());
    assertThat(generated.values("nodes")).isEqualTo(nodes);
    assertThat(generated.values("weights")).isEqualTo(weights);
    List<Rational> values = field.arguments(nodes.size(), random);
    for (Rational x : field.arguments(2, random)) {
      assertThat(generated.value("interpolate", values, x))
          .isEqualTo(field.dot(values, field.lagrange(nodes, weights, x)));
    }
    for (int i = 0; i < nodes.size(); i += 1 + nodes.size() / 16) {
      assertThat(generated.value("interpolate", values, nodes.get(i)))
          .isEqualTo(field.canonical(values.get(i)));
    }
    return weights;
  }

  /** A poly through the values of known coefficients; a formula has no nodes. */
  record Points(Textbook field, List<Rational> nodes, List<Rational> coefficients)
      implements Sample {
    @Override
    public String text(String name) {
      List<String> points =
          nodes.stream().map(x -> "(" + x + ", " + field.horner(coefficients, x) + ")").toList();
      return "poly " + name + " " + field.clause() + " through " + list(points);
    }

    @Override
    public void verify(Generated generated, Random random) {
      assertThat(generated.constant("DEGREE")).isEqualTo(coefficients.size() - 1);
      assertThat(generated.values("coefficients")).isEqualTo(coefficients);
      if (!generated.standalone) {
        Object polynomial = generated.call("polynomial");
        Object held =
            polynomial instanceof FpPoly word
                ? word.coefficients()
                : ((Poly<?>) polynomial).coefficients().toArray();
        assertThat(Generated.list(held)).isEqualTo(coefficients);
      }

      List<Rational> xs = field.arguments(field instanceof Textbook.Prime ? 130 : 70, random);
      List<Rational> ys = field.at(coefficients, xs);
      assertThat(xs.stream().map(x -> generated.value("evaluate", x))).isEqualTo(ys);
      for (String member : List.of("evaluateAll", "evaluateAllParallel")) {
        assertThat(generated.written(member, xs, xs.size())).isEqualTo(ys);
        assertThat(generated.written(member, List.of(), 0)).isEmpty();
        Object both = generated.raw(xs.subList(0, 5));
        generated.call(member, both, both);
        assertThat(Generated.list(both)).isEqualTo(ys.subList(0, 5));
      }
      if (field instanceof Textbook.Fractions) {
        assertThat(generated.value("evaluate", -3L))
            .isEqualTo(field.horner(coefficients, Rational.of(-3)));
        assertThat(generated.call("approximate", 0.75))
            .isEqualTo(field.horner(coefficients, Rational.of(3, 4)).doubleValue());
      }
      if (!nodes.isEmpty()) {
        verifyNodes(field, nodes, generated, random);
      }
    }
  }

  record Basis(Textbook field, List<Rational> nodes, List<Rational> targets, int degree)
      implements Sample {
    Basis(Textbook field, List<Rational> nodes, List<Rational> targets) {
      this(field, nodes, targets, nodes.size() - 1);
    }

    @Override
    public String text(String name) {
      String at = targets.isEmpty() ? "" : " at " + list(targets);
      return "basis "
          + name
          + " "
          + field.clause()
          + " on "
          + list(nodes)
          + at
          + " degree "
          + degree;
    }

    @Override
    public void verify(Generated generated, Random random) {
      List<Rational> weights = verifyNodes(field, nodes, generated, random);
      for (Rational x : List.of(field.argument(random), nodes.get(nodes.size() / 2))) {
        assertThat(generated.values("lagrange", x)).isEqualTo(field.lagrange(nodes, weights, x));
      }
      List<Rational> f = field.elements(nodes.size(), random);
      List<Rational> values = field.at(f, nodes);
      if (!generated.isFirstRelease()) {
        verifyLaterMembers(generated, f, weights, random);
      }
      if (!targets.isEmpty()) {
        verifyExtension(generated, values, field.at(f, targets), random);
      }
      assertThat(generated.values("coefficients", values)).isEqualTo(f);
      List<Rational> zeros = Collections.nCopies(nodes.size(), Rational.ZERO);
      assertThat(generated.values("coefficients", zeros)).isEqualTo(zeros);
      verifyRecovery(generated, random);
      if (field instanceof Textbook.Binary binary && binary.bits() == Byte.SIZE) {
        verifyShards(generated, random);
      }
      if (field instanceof Textbook.Prime prime && prime.p().bitLength() > Long.SIZE) {
        Rational x = field.element(random);
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
          byte[] packed = pack(prime.p(), values, order);
          assertThat(
                  generated.call("interpolate", packed, pack(prime.p(), List.of(x), order), order))
              .isEqualTo(pack(prime.p(), List.of(field.horner(f, x)), order));
        }
      }
    }

    private void verifyLaterMembers(
        Generated generated, List<Rational> f, List<Rational> weights, Random random) {
      List<Rational> values = field.at(f, nodes);
      List<Rational> other = field.arguments(nodes.size(), random);
      for (Rational x : List.of(field.argument(random), nodes.get(0))) {
        assertThat(
                generated.written(
                    2, "interpolateAll", generated.columns(List.of(values, other)), x))
            .containsExactly(
                field.horner(f, x), field.dot(other, field.lagrange(nodes, weights, x)));
        assertThat(generated.written(0, "interpolateAll", generated.columns(List.of()), x))
            .isEmpty();
      }
      verifyQuotient(generated, f, random);
      SubsetMembers subsets = new SubsetMembers(this, generated, random);
      subsets.verifyRecoverAll();
      subsets.verifyCorrect();
      if (field instanceof Textbook.Prime prime && prime.p().bitLength() > Long.SIZE) {
        subsets.verifyPacked(prime.p());
      }
      assertThat(generated.constant("THRESHOLD")).isEqualTo(degree + 1);
      if (!targets.isEmpty()) {
        assertThat(generated.constant("TARGET_COUNT")).isEqualTo(targets.size());
        assertThat(generated.values("targets")).isEqualTo(targets);
      }
    }

    /** Horner's partial sums are the coefficients of the quotient. */
    private void verifyQuotient(Generated generated, List<Rational> f, Random random) {
      for (Rational z : List.of(field.argument(random), nodes.get(random.nextInt(nodes.size())))) {
        List<Rational> quotient = new ArrayList<>();
        Rational value = Rational.ZERO;
        for (int i = f.size() - 1; i >= 0; i--) {
          quotient.add(0, value);
          value = field.add(field.multiply(value, z), f.get(i));
        }
        Object both = generated.raw(field.at(f, nodes));
        assertThat(generated.value("quotient", both, z, both)).isEqualTo(value);
        assertThat(Generated.list(both)).isEqualTo(field.at(quotient, nodes));
      }
    }

    private void verifyExtension(
        Generated generated, List<Rational> values, List<Rational> expected, Random random) {
      assertThat(generated.written("extend", values, targets.size())).isEqualTo(expected);
      List<Rational> raw = field.arguments(nodes.size(), random);
      assertThat(generated.written("extend", raw, targets.size()))
          .isEqualTo(targets.stream().map(x -> generated.value("interpolate", raw, x)).toList());
      if (targets.size() == nodes.size()) {
        Object both = generated.raw(values);
        generated.call("extend", both, both);
        assertThat(Generated.list(both)).isEqualTo(expected);
      }
    }

    private void verifyShards(Generated generated, Random random) {
      List<Rational> f = polynomial(field, degree, random);
      byte[][] shards = oneByteEach(field.at(f, nodes));
      Rational x = field.element(random);
      byte[] recovered = new byte[1];
      generated.call("recover", nodes, shards, x, recovered);
      assertThat(recovered).containsExactly(field.horner(f, x).numerator().byteValue());
      if (!generated.isFirstRelease()) {
        List<Rational> xs = field.elements(3, random);
        byte[][] several = new byte[xs.size()][1];
        generated.call("recoverAll", nodes, shards, xs, several);
        assertThat(several).isDeepEqualTo(oneByteEach(field.at(f, xs)));
      }
      for (String member :
          targets.isEmpty() ? List.<String>of() : List.of("extend", "extendParallel")) {
        byte[][] out = new byte[targets.size()][1];
        generated.call(member, shards, out);
        assertThat(out).isDeepEqualTo(oneByteEach(field.at(f, targets)));
      }
    }

    private static byte[][] oneByteEach(List<Rational> values) {
      return values.stream()
          .map(y -> new byte[] {y.numerator().byteValue()})
          .toArray(byte[][]::new);
    }

    private void verifyRecovery(Generated generated, Random random) {
      Set<Rational> declared = new LinkedHashSet<>(nodes);
      declared.addAll(targets);
      List<Rational> shuffled = new ArrayList<>(declared);
      Collections.shuffle(shuffled, random);
      List<Rational> f = polynomial(field, degree, random);
      List<Rational> values = new ArrayList<>(field.at(f, shuffled));
      List<Rational> quorum = shuffled.subList(0, degree + 1);
      Rational x = field.argument(random);
      for (List<Rational> some :
          List.of(quorum, shuffled.subList(0, 1 + random.nextInt(shuffled.size())))) {
        assertThat(generated.values("lagrange", some, x))
            .isEqualTo(field.lagrange(some, field.weights(some), x));
      }
      assertThat(generated.value("recover", quorum, values.subList(0, degree + 1), x))
          .isEqualTo(generated.value("recover", shuffled, values, x))
          .isEqualTo(field.horner(f, x));
      if (shuffled.size() > degree + 1) {
        int wrong = random.nextInt(values.size());
        values.set(wrong, field.add(values.get(wrong), Rational.ONE));
        assertThatIllegalArgumentException()
            .isThrownBy(() -> generated.call("recover", shuffled, values, x))
            .withMessageContaining("disagree");
      }
    }
  }

  static byte[] pack(BigInteger p, List<Rational> elements, ByteOrder order) {
    int width = (p.bitLength() + 7) / 8;
    byte[] packed = new byte[width * elements.size()];
    for (int i = 0; i < packed.length; i++) {
      int place = order.equals(ByteOrder.BIG_ENDIAN) ? width - 1 - i % width : i % width;
      packed[i] = elements.get(i / width).numerator().shiftRight(8 * place).byteValue();
    }
    return packed;
  }
}
