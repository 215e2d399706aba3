package dev.interp.examples;

import dev.interp.Interpolate;
import java.util.List;

/** Calls evaluators generated from two forms of the annotation and from {@code demo.interp}. */
@Interpolate("poly sum_of_squares mod 998244353 through <(1,1),(2,5),(3,14),(4,30),(5,55),(6,91)>")
@Interpolate(
    modulus = 998244353,
    x = {1, 2, 3},
    y = {4, 9, 16},
    name = "NextSquare")
public final class Demo {
  private Demo() {}

  /** Prints each polynomial's degree and its value at 100. */
  public static void main(String[] arguments) {
    report().forEach(System.out::println);
  }

  static List<String> report() {
    return List.of(
        line("annotation text", "SumOfSquares", SumOfSquares.DEGREE, SumOfSquares.evaluate(100)),
        line("annotation arrays", "NextSquare", NextSquare.DEGREE, NextSquare.evaluate(100)),
        line("demo.interp", "SumOfCubes", SumOfCubes.DEGREE, SumOfCubes.evaluate(100)));
  }

  private static String line(String origin, String name, int degree, long value) {
    return name + ".evaluate(100) = " + value + " (degree " + degree + ", from " + origin + ")";
  }
}
