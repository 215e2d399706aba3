package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.method.Lagrange;
import dev.interp.poly.Poly;
import dev.interp.processor.model.Domain;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The values that other projects publish, through generated classes and through the runtime. They
 * lie beside the checkout; {@code -Dinterp.vectors.required} makes their absence a failure.
 */
class PublicVectorsTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("interp.root")).resolve("../shared/vectors");

  record Query(String x, String y) {}

  record Lane(List<String> ys, List<Query> queries, List<String> coefficients) {}

  record Vector(
      String field,
      List<String> xs,
      List<String> ys,
      List<Query> queries,
      List<String> coefficients,
      List<Lane> lanes) {}

  @TestFactory
  List<DynamicTest> everyFile() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER) || Boolean.getBoolean("interp.vectors.required"));
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<Path> vectors = files.filter(f -> f.toString().endsWith(".json")).sorted().toList();
      assertThat(vectors).isNotEmpty();
      return vectors.stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(),
                      () -> verify(new Gson().fromJson(Files.readString(file), Vector.class))))
          .toList();
    }
  }

  private static void verify(Vector vector) {
    String field =
        vector.field().startsWith("GF")
            ? "over " + vector.field().replace(") ", ", ") + ")"
            : "mod " + vector.field();
    List<String> points =
        IntStream.range(0, vector.xs().size())
            .mapToObj(i -> "(" + vector.xs().get(i) + ", " + vector.ys().get(i) + ")")
            .toList();
    List<String> targets = vector.queries().stream().map(Query::x).distinct().toList();
    String text =
        ("poly f " + field + " through " + Sample.list(points))
            + ("\nbasis b "
                + field
                + " on "
                + Sample.list(vector.xs())
                + " at "
                + Sample.list(targets));
    List<Generated> classes = Generated.all(text);
    Domain<?> domain = Generated.check("d", "basis d " + field + " on <0>").get(0).domain();

    Lane main = new Lane(vector.ys(), vector.queries(), vector.coefficients());
    for (Query query : main.queries()) {
      assertThat(classes.get(0).value("evaluate", Rational.parse(query.x())))
          .hasToString(query.y());
    }
    List<Lane> lanes = vector.lanes() == null ? List.of() : vector.lanes();
    for (Lane lane : Stream.concat(Stream.of(main), lanes.stream()).toList()) {
      verifyBasis(classes.get(1), numbers(vector.xs()), targets, lane);
      verifyRuntime(domain, numbers(vector.xs()), lane);
    }
    if (!lanes.isEmpty()) {
      verifyShards(classes.get(1), numbers(vector.xs()), lanes);
    }
  }

  private static void verifyBasis(
      Generated basis, List<Rational> xs, List<String> targets, Lane lane) {
    List<Rational> ys = numbers(lane.ys());
    List<Rational> extended = basis.written("extend", ys, targets.size());
    for (Query query : lane.queries()) {
      Rational x = Rational.parse(query.x());
      assertThat(basis.value("interpolate", ys, x)).hasToString(query.y());
      assertThat(extended.get(targets.indexOf(query.x()))).hasToString(query.y());
      if (basis.constant("MODULUS") instanceof BigInteger p) {
        ByteOrder order = ByteOrder.BIG_ENDIAN;
        byte[] at = Sample.pack(p, List.of(x), order);
        assertThat(basis.call("interpolate", Sample.pack(p, ys, order), at, order))
            .isEqualTo(Sample.pack(p, numbers(List.of(query.y())), order));
      }
    }
    Query first = lane.queries().get(0);
    assertThat(basis.value("recover", xs, ys, Rational.parse(first.x()))).hasToString(first.y());
    if (lane.coefficients() != null) {
      assertThat(basis.values("coefficients", ys)).isEqualTo(numbers(lane.coefficients()));
    }
  }

  private static <E> void verifyRuntime(Domain<E> domain, List<Rational> nodes, Lane lane) {
    Field<E> field = domain.field();
    List<E> xs = nodes.stream().map(domain::element).toList();
    List<E> ys = numbers(lane.ys()).stream().map(domain::element).toList();
    Poly<E> f = Poly.interpolate(field, xs, ys);
    for (Query query : lane.queries()) {
      assertThat(field.format(f.evaluate(domain.element(Rational.parse(query.x())))))
          .isEqualTo(query.y());
    }
    Query first = lane.queries().get(0);
    assertThat(
            field.format(
                Lagrange.evaluate(field, xs, ys, domain.element(Rational.parse(first.x())))))
        .isEqualTo(first.y());
    for (int i = 0; lane.coefficients() != null && i < lane.coefficients().size(); i++) {
      assertThat(field.format(f.coefficient(i))).isEqualTo(lane.coefficients().get(i));
    }
  }

  private static void verifyShards(Generated basis, List<Rational> xs, List<Lane> lanes) {
    List<Query> queries = lanes.get(0).queries();
    byte[][] shards = new byte[xs.size()][lanes.size()];
    byte[][] expected = new byte[queries.size()][lanes.size()];
    for (int k = 0; k < lanes.size(); k++) {
      for (int i = 0; i < shards.length; i++) {
        shards[i][k] = (byte) Integer.parseInt(lanes.get(k).ys().get(i));
      }
      for (int i = 0; i < expected.length; i++) {
        expected[i][k] = (byte) Integer.parseInt(lanes.get(k).queries().get(i).y());
      }
    }
    byte[][] out = new byte[expected.length][lanes.size()];
    basis.call("extend", shards, out);
    assertThat(out).isDeepEqualTo(expected);
    for (int i = 0; i < expected.length; i++) {
      byte[] recovered = new byte[lanes.size()];
      basis.call("recover", xs, shards, Long.parseLong(queries.get(i).x()), recovered);
      assertThat(recovered).isEqualTo(expected[i]);
    }
  }

  private static List<Rational> numbers(List<String> decimals) {
    return decimals.stream().map(Rational::parse).toList();
  }
}
