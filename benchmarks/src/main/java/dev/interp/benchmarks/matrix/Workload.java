package dev.interp.benchmarks.matrix;

import dev.interp.field.Field;
import dev.interp.method.Recovery;
import dev.interp.poly.Poly;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The calls of each member of a basis with n nodes and n targets. Calls take turns with a few
 * inputs, so that neither side can remember a subset or a point.
 *
 * @param <E> the type of the field's elements
 * @param <A> the type of their arrays
 */
final class Workload<E, A> {
  static final List<String> MEMBERS =
      List.of(
          "interpolate",
          "interpolateAll",
          "lagrange(x)",
          "coefficients",
          "quotient",
          "extend",
          "lagrange(present, x)",
          "recover",
          "recoverAll",
          "Recovery.apply",
          "correct");
  static final int INPUTS = 4;
  private static final int COLUMNS = 8;

  /** The most wrong values for {@code correct}. */
  private static final int ERRORS = 128;

  private final PlainLoops<E, A> loops;
  private final BasisCalls<E, A> basis;
  private final int n;
  private final A values;
  private final A[] columns;
  private final A everywhere;
  private final A codeword;
  private final A missing;
  private final List<E> points = new ArrayList<>();
  private final List<A> present = new ArrayList<>();
  private final List<A> known = new ArrayList<>();
  private final List<A> absent = new ArrayList<>();
  private final List<A> received = new ArrayList<>();

  /** Prepares the inputs with numbers below {@code inputs}. */
  @SuppressWarnings("unchecked") // An array of the class of values.
  Workload(Arena<E, A> arena, BasisCalls<E, A> basis, int inputs) {
    Random random = new Random(1);
    this.basis = basis;
    loops = arena.loops();
    n = loops.length(basis.nodes());
    columns = (A[]) Array.newInstance(loops.array(0).getClass(), COLUMNS);
    Arrays.setAll(
        columns,
        j -> j < 2 * inputs ? loops.array(arena.subject().elements(n, random)) : columns[0]);
    values = columns[0];
    A extended = loops.array(n);
    basis.extend(values, extended);
    List<E> xs = join(basis.nodes(), basis.targets());
    List<E> ys = join(values, extended);
    everywhere = loops.array(xs);
    codeword = loops.array(ys);
    Set<E> taken = new HashSet<>(xs);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 2 * n).boxed().toList());
    Collections.shuffle(order, random);
    missing = pick(ys, order.subList(n, 2 * n));
    while (points.size() < inputs) {
      E point = arena.subject().sampler().apply(random);
      if (!taken.contains(point)) {
        points.add(point);
        present.add(pick(xs, order.subList(0, n)));
        known.add(pick(ys, order.subList(0, n)));
        absent.add(pick(xs, order.subList(n, 2 * n)));
        A word = loops.array(ys);
        for (int i : order.subList(0, Math.min(ERRORS, Math.max(1, n / 32)))) {
          loops.set(word, i, loops.field().add(ys.get(i), loops.field().one()));
        }
        received.add(word);
        Collections.shuffle(order, random);
      }
    }
  }

  private List<E> join(A first, A second) {
    List<E> both = new ArrayList<>(loops.list(first));
    both.addAll(loops.list(second));
    return both;
  }

  private A pick(List<E> from, List<Integer> indices) {
    return loops.array(indices.stream().map(from::get).toList());
  }

  /** Prepares the calls of a member, which take an input's number. */
  IntFunction<Object> calls(String member, BasisCalls<E, A> b) {
    return switch (member) {
      case "interpolate" -> i -> b.interpolate(values, points.get(i));
      case "interpolateAll" ->
          into(COLUMNS, (i, out) -> b.interpolateAll(columns, points.get(i), out));
      case "lagrange(x)" -> i -> b.lagrange(points.get(i));
      case "coefficients" -> i -> b.coefficients(columns[i]);
      case "quotient" -> into(n, (i, out) -> b.quotient(values, points.get(i), out));
      case "extend" -> into(n, (i, out) -> b.extend(columns[i], out));
      case "lagrange(present, x)" -> i -> b.lagrange(present.get(i), points.get(i));
      case "recover" -> i -> b.recover(present.get(i), known.get(i), points.get(i));
      case "recoverAll" ->
          into(n, (i, out) -> b.recoverAll(present.get(i), known.get(i), absent.get(i), out));
      case "Recovery.apply" -> {
        Recovery<A> recovery = b.recovery(present.get(0), absent.get(0));
        yield into(n, (i, out) -> recovery.apply(known.get(0), out));
      }
      case "correct" -> into(2 * n, (i, out) -> b.correct(everywhere, received.get(i), out));
      default -> throw new IllegalArgumentException("there is no member " + member);
    };
  }

  /**
   * Checks a member's result on input 0 in linear time, for where no plain loop would finish.
   * Values at the point are held to {@code interpolate}, and that to {@code lagrange}.
   */
  @SuppressWarnings("unchecked") // Those members give arrays.
  boolean isRight(String member, Object result) {
    Field<E> field = loops.field();
    E x = points.get(0);
    E y = basis.interpolate(values, x);
    return switch (member) {
      case "interpolate" -> result.equals(loops.dot(basis.lagrange(x), values));
      case "interpolateAll" -> y.equals(first((A) result));
      case "lagrange(x)" -> y.equals(loops.dot((A) result, values));
      case "coefficients" -> y.equals(Poly.of(field, loops.list((A) result)).evaluate(x));
      case "quotient" ->
          field
              .multiply(first((A) result), field.subtract(first(everywhere), x))
              .equals(field.subtract(first(values), y));
      case "extend" ->
          loops
              .list((A) result)
              .get(n - 1)
              .equals(basis.interpolate(values, loops.list(everywhere).get(2 * n - 1)));
      case "lagrange(present, x)" -> y.equals(loops.dot((A) result, known.get(0)));
      case "recover" -> y.equals(result);
      case "recoverAll", "Recovery.apply" -> Objects.deepEquals(result, missing);
      case "correct" -> Objects.deepEquals(result, codeword);
      default -> throw new IllegalArgumentException("there is no member " + member);
    };
  }

  private E first(A array) {
    return loops.list(array).get(0);
  }

  private interface Writing<A> {
    void call(int input, A out);
  }

  private IntFunction<Object> into(int length, Writing<A> member) {
    A out = loops.array(length);
    return i -> {
      member.call(i, out);
      return out;
    };
  }
}
