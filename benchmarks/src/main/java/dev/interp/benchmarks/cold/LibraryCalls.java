package dev.interp.benchmarks.cold;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import java.util.List;

/** The public methods of fields, polynomials and interpolation. Cheap ones share a cell. */
final class LibraryCalls {
  private static final String VALUE = "interpolate(xs, weights(xs), ys, x)";
  private static final String COEFFICIENTS = "coefficients(xs, ys)";

  private LibraryCalls() {}

  static void addTo(Calls c) {
    fields(c);
    polynomials(c);
    lagrange(c);
    others(c);
    if (!c.kind.isBinary()) {
      consecutive(c);
    }
    if (c.kind.arithmetic().equals("narrow")) {
      transforms(c);
    }
  }

  private static void fields(Calls c) {
    c.library(
        "field arithmetic",
        c.small(),
        "all(field.add(x, y), field.subtract(x, y), field.negate(x), field.multiply(x, y), field.divide(x, y), field.inverse(x), field.power(x, 99), field.reduce(x))",
        "all(add(x, y), subtract(x, y), subtract(ZERO, x), multiply(x, y), multiply(x, inverse(y)), inverse(x), power(x, 99), x)");
    c.library("batchInverse", c.linear(), "field.batchInverse(half)", "inverses(half)");
    if (c.kind.isExact()) {
      c.library(
          "Rational.parse",
          c.small(),
          "all(Rational.parse(\"-0.25\").pow(3), Rational.ofDouble(0.5).multiply(Rational.of(1, 2)).doubleValue())",
          "all(power(Fraction.of(new BigDecimal(\"-0.25\").unscaledValue(), BigInteger.TEN.pow(2)), 3), 0.25)");
    } else if (!c.kind.isOnLongs()) {
      c.library(
          "toBytes",
          c.small(),
          "field.fromBytes(field.toBytes(x, ByteOrder.BIG_ENDIAN), ByteOrder.BIG_ENDIAN)",
          "new BigInteger(1, x.toByteArray())");
    }
    if (c.kind.field() instanceof BigFp) {
      String prime = "BigInteger.ONE.shiftLeft(255).subtract(BigInteger.valueOf(765))";
      c.library(
          "BigFp.isPrime, of no standard curve",
          c.small(),
          "BigFp.isPrime(" + prime + ")",
          prime + ".isProbablePrime(100)");
    } else if (c.kind.field() instanceof BigBinaryField) {
      String polynomial = "BigInteger.valueOf(0x80043).setBit(1024)";
      c.library(
          "BigBinaryField.of, 1,024 bits",
          c.small(),
          "BigBinaryField.of(1024, " + polynomial + ").polynomial()",
          polynomial);
    }
  }

  private static void polynomials(Calls c) {
    String f = "Poly.of(field, ys)";
    String both = "var f = " + f + "; var g = Poly.of(field, ts); ";
    c.library("Poly.evaluate", c.linear(), f + ".evaluate(x)", "horner(ys, x)");
    c.library(
        "Poly.add and other linear work",
        c.linear(),
        both
            + "return all(f.add(g).coefficients(), f.subtract(g).coefficients(), f.negate().scale(x).coefficients(), f.derivative().coefficients(), f.equals(g));",
        "all(sums(ys, ts), trimmed(differences(ys, ts)), scaled(ys, subtract(ZERO, x)), derivative(ys), Arrays.equals(ys, out))");
    c.library(
        "Poly.toString", c.small(), f + ".toString().isEmpty()", "Arrays.toString(ys).isEmpty()");
    c.library(
        "Poly.multiply",
        c.quadratic(),
        both + "return f.multiply(g).coefficients();",
        "product(ys, ts)");
    c.library(
        "Poly.quotient and remainder",
        c.quadratic(),
        "var f = "
            + f
            + "; var g = Poly.of(field, half); return all(f.quotient(g).coefficients(), f.remainder(g).coefficients());",
        "all(division(ys, half)[0], division(ys, half)[1])");
    c.library(
        "Poly.taylorShift",
        c.quadratic(),
        f + ".taylorShift(x).coefficients()",
        "newtonForm(ys, filled(n, x))");
    c.library(
        "Poly.fromRoots",
        c.quadratic(),
        "Poly.fromRoots(field, xs).coefficients()",
        "fromRoots(xs)");
    c.library(
        "Poly.interpolate",
        c.quadratic(),
        "Poly.interpolate(field, xs, ys).coefficients()",
        COEFFICIENTS);
    if (c.kind.isWordPrime()) {
      c.library(
          "Poly.evaluateAll",
          c.quadratic(),
          f + ".evaluateAll(xs, out); return out;",
          "horner(ys, xs)");
      c.library(
          "Poly.evaluateAllParallel",
          c.ends(),
          f + ".evaluateAllParallel(xs, out); return out;",
          "horner(ys, xs)");
      c.library(
          "Poly.interpolateParallel",
          c.ends(),
          "Poly.interpolateParallel(field, xs, ys).coefficients()",
          COEFFICIENTS);
    } else {
      c.library("Poly.evaluateAll", c.quadratic(), f + ".evaluateAll(xs)", "horner(ys, xs)");
    }
  }

  private static void lagrange(Calls c) {
    c.library("Lagrange.evaluate", c.quadratic(), "Lagrange.evaluate(field, xs, ys, x)", VALUE);
    c.library(
        "Lagrange.evaluate, with weights",
        c.linear(),
        "Lagrange.evaluate(field, xs, ws, ys, x)",
        "interpolate(xs, ws, ys, x)");
    c.library(
        "Lagrange.basisAt",
        c.linear(),
        "Lagrange.basisAt(field, xs, ws, x)",
        "lagrange(xs, ws, x)");
    c.library(
        "Lagrange.interpolate",
        c.ends(),
        "Lagrange.interpolate(field, xs, ys).coefficients()",
        COEFFICIENTS);
    c.library(
        "Lagrange.basisPolynomial",
        c.ends(),
        "Lagrange.basisPolynomial(field, xs, 1).coefficients()",
        "basisPolynomial(xs, 1)");
    c.library("Weights.of", c.quadratic(), "Weights.of(field, xs)", "weights(xs)");
    if (c.kind.isWordPrime()) {
      // The roots of x^2 - y^2.
      c.library(
          "Weights.ofCoset",
          c.small(),
          "Weights.ofCoset(field.boxed(), List.of(y, field.negate(y)))",
          "weights(new long[] {y, subtract(ZERO, y)})");
    } else {
      c.library(
          "Lagrange.degree",
          c.ends(),
          "Lagrange.degree(field, xs, ys)",
          "trimmed(dividedDifferences(xs, ys)).length - 1");
    }
    c.library(
        "PreparedNodes",
        c.quadratic(),
        "var nodes = PreparedNodes.of(field, xs); return all(nodes.weights(), nodes.coefficients(ys), nodes.values(ys));",
        "var w = weights(xs); return all(w, coefficients(xs, w, ys), horner(ys, xs));");
    c.library(
        "Recovery.of and apply",
        c.quadratic(),
        "Recovery.of(field, xs, ts).apply(ys, out); return out;",
        "interpolate(xs, weights(xs), ys, ts)");
    c.library(
        "ErrorCorrection.correct",
        c.quadratic(),
        "ErrorCorrection.correct(field, every, received, n - 1, everyOut); return everyOut;",
        "correct(every, weights(every), received)");
    String at = c.kind.isWordPrime() ? "[i]" : ".get(i)";
    c.library(
        "Barycentric",
        c.ends(),
        "var f = Barycentric.over(field); f.add(x, y); for (int i = 0; i < n; i++) f.add(xs"
            + at
            + ", ys"
            + at
            + "); f.set(x, one); f.remove(x); return all(f.evaluate(x), f.polynomial().coefficients());",
        "var w = weights(xs); return all(interpolate(xs, w, ys, x), coefficients(xs, w, ys));");
  }

  private static void others(Calls c) {
    c.library(
        "Newton.dividedDifferences",
        c.ends(),
        "Newton.dividedDifferences(field, xs, ys)",
        "dividedDifferences(xs, ys)");
    c.library(
        "Newton.evaluate", c.linear(), "Newton.evaluate(field, xs, ys, x)", "newton(xs, ys, x)");
    c.library(
        "Newton.interpolate",
        c.ends(),
        "Newton.interpolate(field, xs, ys).coefficients()",
        COEFFICIENTS);
    c.library(
        "Newton.coefficients",
        c.ends(),
        "Newton.coefficients(Poly.of(field, ys), xs)",
        "newtonForm(ys, xs)");
    c.library(
        "Vandermonde.interpolate",
        c.quadratic().subList(0, 2),
        "Vandermonde.interpolate(field, xs, ys).coefficients()",
        "eliminate(xs, ys)");
    c.library(
        "Geometric.evaluate",
        c.quadratic(),
        "Geometric.evaluate(Poly.of(field, ys), one, ratio, n)",
        "horner(ys, powers(ONE, ratio, n))");
    c.library(
        "Geometric.interpolate",
        c.kind.isExact() ? c.quadratic().subList(0, 2) : c.quadratic(),
        "Geometric.interpolate(field, one, ratio, ys).coefficients()",
        "coefficients(powers(ONE, ratio, n), ys)");
    c.library(
        "FiniteDifferences.table",
        c.ends(),
        "FiniteDifferences.table(field, ys)",
        "differenceTable(ys)");
  }

  /** In GF(2^k) only two nodes lie 1 apart. */
  private static void consecutive(Calls c) {
    c.library(
        "Consecutive.evaluate",
        c.linear(),
        "Consecutive.evaluate(field, one, ys, x)",
        "interpolate(counting(ONE, n), weights(n), ys, x)");
    c.library(
        "Consecutive.shift",
        c.quadratic(),
        "Consecutive.shift(field, ys, x, n)",
        "interpolate(counting(ZERO, n), weights(n), ys, counting(x, n))");
    c.library(
        "Weights.ofProgression",
        c.linear(),
        "Weights.ofProgression(field" + (c.kind.isWordPrime() ? ".boxed()" : "") + ", one, n)",
        "weights(n)");
    c.library(
        "FiniteDifferences.degree", c.ends(), "FiniteDifferences.degree(field, ys)", "degree(ys)");
    c.library(
        "FiniteDifferences.interpolate",
        c.ends(),
        "FiniteDifferences.interpolate(field, one, one, ys).coefficients()",
        "coefficients(counting(ONE, n), weights(n), ys)");
    c.library("PowerSums.of", c.linear(), "PowerSums.of(field, bound, n)", "powerSum(bound, n)");
  }

  /** Modulo 998244353 a user has a template with a transform. */
  private static void transforms(Calls c) {
    List<Integer> sizes = List.of(4096, 1 << 17);
    c.library(
        "Poly.multiply",
        sizes,
        "Poly.of(field, ys).multiply(Poly.of(field, ts)).coefficients()",
        "Ntt.multiply(ys, ts)");
    c.library(
        "Poly.interpolate",
        sizes,
        "Poly.interpolate(field, xs, ys).coefficients()",
        "Ntt.interpolate(xs, ys)");
    c.library(
        "Poly.evaluateAll",
        sizes,
        "Poly.of(field, ys).evaluateAll(xs, out); return out;",
        "Ntt.evaluate(ys, xs)");
    c.library(
        "Consecutive.shift",
        List.of(1 << 13, 1 << 19),
        "Consecutive.shift(field, ys, x, n)",
        "Ntt.shift(ys, x, n)");
  }
}
