package dev.interp.benchmarks;

import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Side.Task;
import dev.interp.field.Fp;
import dev.interp.method.PowerSums;
import dev.interp.poly.FpPoly;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.function.LongUnaryOperator;

/** Interp's side of each row. */
final class Ours {
  private static final String BLOB = "basis f mod bls12_381_fr on roots(4096, 7) bitreversed";

  private Ours() {}

  private static <T> T ofPoly(long p, int points, String member, Class<T> shape) {
    return Kernels.member(p + "-" + points, () -> Inputs.poly(p, points), member, shape);
  }

  static Task evaluate(long p, int points) {
    return Loops.each(p, Loops.CALLS, ofPoly(p, points, "evaluate", LongUnaryOperator.class));
  }

  static Task evaluateAll(String member, long p, int points, int arguments) {
    Kernels.Batch batch = ofPoly(p, points, member, Kernels.Batch.class);
    long[] xs = Inputs.arguments(p, arguments);
    long[] out = new long[arguments];
    return () -> {
      batch.apply(xs, out);
      return out;
    };
  }

  static Task interpolate(int nodes) {
    Kernels.WordInterpolation kernel =
        ofPoly(NTT, nodes, "interpolate", Kernels.WordInterpolation.class);
    long[] values = Inputs.values(NTT, nodes);
    return Loops.each(NTT, Loops.CALLS, x -> kernel.apply(values, x));
  }

  static Task blob() {
    Kernels.LargeInterpolation kernel =
        Kernels.member("blob", () -> BLOB, "interpolate", Kernels.LargeInterpolation.class);
    BigInteger[] values = Blobs.values();
    return () -> kernel.apply(values, Blobs.POINT);
  }

  static Task packedBlob() {
    Kernels.PackedInterpolation kernel =
        Kernels.member("blob", () -> BLOB, "interpolate", Kernels.PackedInterpolation.class);
    byte[] values = Blobs.pack(Blobs.values());
    byte[] x = Blobs.pack(Blobs.POINT);
    return () -> new BigInteger(1, kernel.apply(values, x, ByteOrder.BIG_ENDIAN));
  }

  static Task encode(String member, int length) {
    String text = "basis f over GF(2^8, 0x11D) on 0..9 at 10..13";
    Kernels.Encoding kernel = Kernels.member("parity", () -> text, member, Kernels.Encoding.class);
    byte[][] data = Inputs.shards(10, length);
    byte[][] parity = new byte[4][length];
    return () -> {
      kernel.apply(data, parity);
      return parity;
    };
  }

  /** Allocates its result, as the peer does. */
  static Task recover(int length) {
    String text = "basis f over GF(2^8, 0x11B) on 1..5 degree 2";
    Kernels.Recovery kernel =
        Kernels.member("shares", () -> text, "recover", Kernels.Recovery.class);
    byte[][] shares = Inputs.shards(3, length);
    long[] present = {2, 4, 5};
    return () -> {
      byte[] secret = new byte[length];
      kernel.apply(present, shares, 0, secret);
      return secret;
    };
  }

  static Task coefficients(long p, int points, boolean parallel) {
    Fp field = Fp.of(p);
    long[] xs = Inputs.nodes(p, points);
    long[] ys = Inputs.values(p, points);
    return parallel
        ? () -> FpPoly.interpolateParallel(field, xs, ys).coefficients()
        : () -> FpPoly.interpolate(field, xs, ys).coefficients();
  }

  static Task multipoint(long p, int points) {
    FpPoly f = FpPoly.of(Fp.of(p), Inputs.values(p, points));
    long[] xs = Inputs.nodes(p, points);
    long[] out = new long[points];
    return () -> {
      f.evaluateAll(xs, out);
      return out;
    };
  }

  static Task powerSum(long n, int k) {
    Fp field = Fp.of(Inputs.BILLION);
    return () -> PowerSums.of(field, n, k);
  }
}
