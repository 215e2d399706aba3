package dev.interp.benchmarks.matrix;

import dev.interp.method.Recovery;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

  private final PlainLoops<E, A> loops;
  private final int n;
  private final A values;
  private final A[] columns;
  private final A everywhere;
  private final List<E> points = new ArrayList<>();
  private final List<A> present = new ArrayList<>();
  private final List<A> known = new ArrayList<>();
  private final List<A> absent = new ArrayList<>();
  private final List<A> received = new ArrayList<>();

  @SuppressWarnings("unchecked") // An array of the class of values.
  Workload(Arena<E, A> arena, BasisCalls<E, A> basis) {
    Random random = new Random(1);
    loops = arena.loops();
    n = loops.length(basis.nodes());
    values = loops.array(arena.elements(n, random));
    columns = (A[]) Array.newInstance(values.getClass(), COLUMNS);
    Arrays.setAll(columns, j -> loops.array(arena.elements(n, random)));
    A extended = loops.array(n);
    basis.extend(values, extended);
    List<E> xs = join(basis.nodes(), basis.targets());
    List<E> ys = join(values, extended);
    everywhere = loops.array(xs);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 2 * n).boxed().toList());
    while (points.size() < INPUTS) {
      E point = arena.sampler().apply(random);
      if (!xs.contains(point)) {
        points.add(point);
        Collections.shuffle(order, random);
        present.add(pick(xs, order.subList(0, n)));
        known.add(pick(ys, order.subList(0, n)));
        absent.add(pick(xs, order.subList(n, 2 * n)));
        A word = loops.array(ys);
        for (int i : order.subList(0, Math.max(1, n / 32))) {
          loops.set(word, i, loops.field().add(ys.get(i), loops.field().one()));
        }
        received.add(word);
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
        yield into(n, (i, out) -> recovery.apply(columns[i], out));
      }
      case "correct" -> into(2 * n, (i, out) -> b.correct(everywhere, received.get(i), out));
      default -> throw new IllegalArgumentException("there is no member " + member);
    };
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
