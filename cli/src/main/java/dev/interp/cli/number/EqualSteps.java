package dev.interp.cli.number;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points in an order in which each node is {@code step} more than the one before. */
public record EqualSteps<E>(Points<E> points, E step) {
  /** Finds one with an acceptable step, in the given order of the points or else by size. */
  public static <E> Optional<EqualSteps<E>> find(
      Domain<E> domain, Points<E> points, Predicate<E> acceptable) {
    Field<E> field = domain.field();
    return Stream.<Supplier<Points<E>>>of(
            () -> points,
            () -> sorted(points, x -> Numbers.canonical(domain, x)),
            () -> sorted(points, x -> Numbers.nearestZero(domain, x)))
        .map(Supplier::get)
        .map(order -> new EqualSteps<>(order, firstStep(field, order.xs())))
        .filter(found -> acceptable.test(found.step()))
        .filter(found -> firstBreak(field, found.points().xs(), found.step()).isEmpty())
        .findFirst();
  }

  /** Returns the distance of the first two nodes; 1 for a single node. */
  public static <E> E firstStep(Field<E> field, List<E> xs) {
    return xs.size() < 2 ? field.one() : field.subtract(xs.get(1), xs.get(0));
  }

  /** Returns the index of the first node that is not {@code step} more than the one before. */
  public static <E> Optional<Integer> firstBreak(Field<E> field, List<E> xs, E step) {
    return IntStream.range(1, xs.size())
        .filter(i -> !field.add(xs.get(i - 1), step).equals(xs.get(i)))
        .boxed()
        .findFirst();
  }

  /** Returns the points in the order of their nodes' keys. */
  public static <E> Points<E> sorted(Points<E> points, Function<E, Rational> key) {
    List<Rational> keys = points.xs().stream().map(key).toList();
    List<Integer> order =
        IntStream.range(0, keys.size()).boxed().sorted(Comparator.comparing(keys::get)).toList();
    return new Points<>(
        order.stream().map(points.xs()::get).toList(),
        order.stream().map(points.ys()::get).toList());
  }

  /** Returns the first node. */
  public E start() {
    return points.xs().get(0);
  }
}
