package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.interp.field.Rational;
import dev.interp.method.Recovery;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the members that take many present nodes at once to the oracle. */
final class SubsetMembers {
  private final Sample.Basis basis;
  private final Textbook field;
  private final Generated generated;
  private final Random random;
  private final List<Rational> f;
  private final List<Rational> present;
  private final List<Rational> values;
  private final List<Rational> xs = new ArrayList<>();

  SubsetMembers(Sample.Basis basis, Generated generated, Random random) {
    this.basis = basis;
    this.generated = generated;
    this.random = random;
    field = basis.field();
    f = Sample.polynomial(field, basis.degree(), random);
    List<Rational> declared =
        new ArrayList<>(
            Stream.concat(basis.nodes().stream(), basis.targets().stream()).distinct().toList());
    Collections.shuffle(declared, random);
    present = declared.subList(0, f.size() + random.nextInt(declared.size() - f.size() + 1));
    values = field.at(f, present);
    // Strangers, absent nodes, and a present one twice.
    xs.addAll(field.arguments(2, random));
    xs.addAll(declared.subList(present.size(), declared.size()));
    xs.addAll(Collections.nCopies(2, present.get(0)));
  }

  void verifyRecoverAll() {
    List<Rational> expected = field.at(f, xs);
    assertThat(generated.written(xs.size(), "recoverAll", present, values, xs)).isEqualTo(expected);
    assertThat(generated.written(0, "recoverAll", present, values, List.of())).isEmpty();
    @SuppressWarnings("unchecked") // The arrays come from the class's own element type.
    Recovery<Object> prepared =
        generated.standalone
            ? (given, out) -> generated.call("recoverAll", present, given, xs, out)
            : (Recovery<Object>) generated.call("recovery", present, xs);
    for (List<Rational> g : List.of(f, Sample.polynomial(field, basis.degree(), random))) {
      Object out = generated.blank(xs.size());
      prepared.apply(generated.raw(field.at(g, present)), out);
      assertThat(Generated.list(out)).isEqualTo(field.at(g, xs));
    }
    if (present.size() > f.size()) {
      Object out = generated.raw(expected);
      Object wrong = generated.raw(spoiled(List.of(random.nextInt(present.size()))));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> generated.call("recoverAll", present, wrong, xs, out))
          .withMessageContaining("disagree");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> prepared.apply(wrong, out))
          .withMessageContaining("disagree");
      assertThat(Generated.list(out)).isEqualTo(expected);
    }
  }

  void verifyCorrect() {
    List<Integer> places = new ArrayList<>(IntStream.range(0, present.size()).boxed().toList());
    Collections.shuffle(places, random);
    int surplus = present.size() - f.size();
    for (int errors : new int[] {0, surplus / 2}) {
      List<Integer> wrong = places.stream().limit(errors).sorted().toList();
      Object both = generated.raw(spoiled(wrong));
      assertThat(
              IntStream.of((int[]) generated.call("correct", present, both, both)).boxed().toList())
          .isEqualTo(wrong);
      assertThat(Generated.list(both)).isEqualTo(values);
    }
    // With an odd surplus, one error too many is still out of every other codeword's reach.
    if (surplus % 2 == 1) {
      Object out = generated.raw(values);
      List<Rational> beyond = spoiled(places.subList(0, surplus / 2 + 1));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> generated.call("correct", present, beyond, out));
      assertThat(Generated.list(out)).isEqualTo(values);
    }
  }

  void verifyPacked(BigInteger p) {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] expected = Sample.pack(p, field.at(f, xs), order);
      byte[] out = new byte[expected.length];
      generated.call("recoverAll", present, Sample.pack(p, values, order), xs, out, order);
      assertThat(out).isEqualTo(expected);
      if (!basis.targets().isEmpty()) {
        expected = Sample.pack(p, field.at(f, basis.targets()), order);
        out = new byte[expected.length];
        generated.call("extend", Sample.pack(p, field.at(f, basis.nodes()), order), out, order);
        assertThat(out).isEqualTo(expected);
      }
    }
  }

  private List<Rational> spoiled(List<Integer> places) {
    List<Rational> spoiled = new ArrayList<>(values);
    for (int place : places) {
      spoiled.set(place, field.add(values.get(place), Sample.polynomial(field, 0, random).get(0)));
    }
    return spoiled;
  }
}
