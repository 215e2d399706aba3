package dev.interp.method;

import static dev.interp.testing.Words.boxed;
import static dev.interp.testing.Words.unboxed;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The methods for arbitrary nodes behind one signature. */
final class Methods {
  private Methods() {}

  /** From the points to the coefficients. */
  record Method<E>(String name, BiFunction<List<E>, List<E>, List<E>> fit) {}

  private interface Generic<E> {
    Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys);
  }

  private interface Primitive {
    FpPoly interpolate(Fp field, long[] xs, long[] ys);
  }

  static <E> List<Method<E>> generic(Field<E> field) {
    return List.of(
        lift("Poly", field, Poly::interpolate),
        lift("Vandermonde", field, Vandermonde::interpolate),
        lift("Lagrange", field, Lagrange::interpolate),
        lift("Newton", field, Newton::interpolate));
  }

  static List<Method<Long>> both(Fp field) {
    List<Method<Long>> methods = new ArrayList<>(generic(field.boxed()));
    methods.add(box("FpPoly", field, FpPoly::interpolate));
    methods.add(box("primitive Vandermonde", field, Vandermonde::interpolate));
    methods.add(box("primitive Lagrange", field, Lagrange::interpolate));
    methods.add(box("primitive Newton", field, Newton::interpolate));
    return methods;
  }

  private static <E> Method<E> lift(String name, Field<E> field, Generic<E> method) {
    return new Method<>(name, (xs, ys) -> method.interpolate(field, xs, ys).coefficients());
  }

  private static Method<Long> box(String name, Fp field, Primitive method) {
    return new Method<>(
        name,
        (xs, ys) -> boxed(method.interpolate(field, unboxed(xs), unboxed(ys)).coefficients()));
  }
}
