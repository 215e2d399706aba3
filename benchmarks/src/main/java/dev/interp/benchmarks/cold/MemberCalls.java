package dev.interp.benchmarks.cold;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.peers.BlobLoops;
import dev.interp.field.BigFp;
import dev.interp.method.Weights;
import java.util.List;

/**
 * The members of generated classes: the basis F, the poly G and the field Z. The plain loops have
 * the weights of the declared nodes and the coefficients ready, as a user would paste them in.
 * Where making those tables is the whole call, they make them, if there is a closed form.
 */
final class MemberCalls {
  private static final String BIG = "ByteOrder.BIG_ENDIAN";

  private MemberCalls() {}

  static void addTo(Calls c) {
    basis(c);
    subsets(c);
    c.member("evaluate", c.ends(), "G.evaluate(x)", "horner(cs, x)");
    c.member("evaluateAll", c.quadratic(), "G.evaluateAll(ts, out); return out;", "horner(cs, ts)");
    c.member(
        "evaluateAllParallel",
        c.ends(),
        "G.evaluateAllParallel(ts, out); return out;",
        "horner(cs, ts)");
    c.member(
        "coefficients() and polynomial",
        c.ends(),
        "all(G.coefficients(), G.polynomial().degree())",
        "all(cs.clone(), n - 1)");
    if (c.kind.isExact()) {
      c.member(
          "approximate",
          c.ends(),
          "(float) G.approximate(0.5)",
          "var v = horner(cs, inverse(of(2))); return (float) new BigDecimal(v.numerator()).divide(new BigDecimal(v.denominator()), MathContext.DECIMAL128).doubleValue();");
    } else if (c.kind.isWordPrime()) {
      field(c);
    } else if (c.kind.field() instanceof BigFp) {
      signers(c);
    }
  }

  private static void basis(Calls c) {
    List<Integer> all = c.kind.sizes();
    String columns =
        "new "
            + (c.kind.isOnLongs() ? "long" : c.kind.isExact() ? "Rational" : "BigInteger")
            + "[][] {ys, ts}";
    c.member(
        "nodes, weights and targets",
        c.linear(),
        "all(F.nodes(), F.weights(), F.targets())",
        c.kind.isBinary()
            ? "all(xs.clone(), ws.clone(), ts.clone())"
            : "all(counting(ONE, n), weights(n), counting(of(n + 1), n))");
    c.member("interpolate", all, "F.interpolate(ys, x)", "interpolate(xs, ws, ys, x)");
    c.member(
        "interpolateAll",
        c.linear(),
        "F.interpolateAll(" + columns + ", x, pair); return pair;",
        "var basis = lagrange(xs, ws, x); return all(dot(basis, ys), dot(basis, ts));");
    c.member("lagrange(x)", all, "F.lagrange(x)", "lagrange(xs, ws, x)");
    c.member("quotient", c.linear(), "all(F.quotient(ys, x, out), out)", "quotient(xs, ws, ys, x)");
    c.member("coefficients", c.quadratic(), "F.coefficients(ys)", "coefficients(xs, ws, ys)");
    c.member(
        "extend", c.quadratic(), "F.extend(ys, out); return out;", "interpolate(xs, ws, ys, ts)");
  }

  private static void subsets(Calls c) {
    String values = "interpolate(present, weights(present), known, absent)";
    c.member(
        "lagrange(present, x)",
        c.quadratic(),
        "F.lagrange(present, x)",
        "lagrange(present, weights(present), x)");
    c.member(
        "recover",
        c.quadratic(),
        "F.recover(present, known, x)",
        "interpolate(present, weights(present), known, x)");
    c.member(
        "recoverAll",
        c.quadratic(),
        "F.recoverAll(present, known, absent, out); return out;",
        values);
    c.member(
        "recovery", c.ends(), "F.recovery(present, absent).apply(known, out); return out;", values);
    c.member(
        "correct",
        c.quadratic(),
        "F.correct(every, received, everyOut); return everyOut;",
        "correct(every, everyWeight, received)");
  }

  private static void field(Calls c) {
    c.member(
        "field's arithmetic",
        c.small(),
        "all(Z.add(x, y), Z.subtract(x, y), Z.multiply(x, y), Z.divide(x, y), Z.inverse(x), Z.power(x, 99))",
        "all(add(x, y), subtract(x, y), multiply(x, y), multiply(x, inverse(y)), inverse(x), power(x, 99))");
    c.member(
        "field's interpolate",
        c.ends(),
        "Z.interpolate(xs, ys, x)",
        "interpolate(xs, weights(xs), ys, x)");
    c.member("field's lagrange", c.ends(), "Z.lagrange(xs, x)", "lagrange(xs, weights(xs), x)");
    c.member(
        "field's consecutive",
        c.linear(),
        "Z.consecutive(1, ys, x)",
        "interpolate(xs, weights(n), ys, x)");
    c.member("field's powerSum", c.linear(), "Z.powerSum(bound, n)", "powerSum(bound, n)");
    c.member("field's evaluate", c.linear(), "Z.evaluate(ys, x)", "horner(ys, x)");
    c.member("field's convolve", c.ends(), "Z.convolve(ys, ts)", "product(ys, ts)");
    c.member(
        "field's shift",
        c.ends(),
        "Z.shift(ys, x, n)",
        "interpolate(counting(ZERO, n), weights(n), ys, counting(x, n))");
    c.member("field's coefficients", c.ends(), "Z.coefficients(xs, ys)", "coefficients(xs, ys)");
    c.member("field's evaluateAll", c.ends(), "Z.evaluateAll(ys, xs)", "horner(ys, xs)");
  }

  private static void signers(Calls c) {
    Stage stage = new Stage(c.kind.subject().name(), "41 of 60", c.kind.plainLoops());
    stage.declare("F", () -> "basis f mod ed25519_fr on 1..60 degree 40");
    stage.operand("ids", "integers(%s)", () -> List.of(Inputs.signers()));
    c.add(
        "lagrange(present, x)",
        stage,
        "F.lagrange(ids, BigInteger.ZERO)",
        "IntegerLoops.lagrange(ids, P)");
  }

  /**
   * The packed members, on a blob and its cells. The plain loops get their roots of unity ready.
   */
  static void addBlobs(Calls c) {
    Stage stage = new Stage(c.kind.subject().name(), "a blob", c.kind.plainLoops());
    stage.declare(
        "F",
        () ->
            "basis f mod bls12_381_fr on roots(4096, 7) bitreversed at roots(8192, 7) bitreversed");
    String packed = "shards(%s)[0]";
    String integers = "integers(%s)";
    stage.operand("blob", packed, () -> List.of(Blobs.pack(Blobs.values())));
    stage.operand("z", packed, () -> List.of(Blobs.pack(Blobs.POINT)));
    stage.operand("given", packed, () -> List.of(Blobs.pack(Blobs.present(BlobLoops.cells()))));
    stage.operand("out", "new byte[" + 2 * Blobs.SIZE * Blobs.WIDTH + "]", List::of);
    stage.operand("xs", integers, () -> List.of(Blobs.nodes(Blobs.SIZE)));
    stage.operand(
        "ws", integers, () -> Weights.ofCoset(BigFp.of(Blobs.P), List.of(Blobs.nodes(Blobs.SIZE))));
    stage.operand("ts", integers, () -> List.of(Blobs.nodes(2 * Blobs.SIZE)));
    stage.operand("present", integers, () -> List.of(Blobs.present(Blobs.nodes(2 * Blobs.SIZE))));
    stage.operand("cells", "words(%s)", Blobs::presentCells);
    stage.operand("roots", integers, () -> List.of(Blobs.roots(2 * Blobs.SIZE)));
    stage.operand("scales", integers, () -> List.of(BlobLoops.scales()));
    c.add(
        "packed interpolate",
        stage,
        "F.interpolate(blob, z, " + BIG + ")",
        "Blobs.pack(interpolate(xs, ws, Blobs.unpack(blob), new BigInteger(1, z)))");
    c.add(
        "packed extend",
        stage,
        "F.extend(blob, out, " + BIG + "); return out;",
        "BlobLoops.extend(blob, roots, scales)");
    c.add(
        "packed recoverAll",
        stage,
        "F.recoverAll(present, given, ts, out, " + BIG + "); return out;",
        "BlobLoops.recover(cells, given, roots, ts)");
  }
}
