package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BABY_BEAR;
import static dev.interp.benchmarks.Side.Pace.LONG;
import static dev.interp.benchmarks.Side.Pace.STEADY;
import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.interp.benchmarks.Blobs;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.peers.BlobLoops;
import dev.interp.benchmarks.peers.IntegerLoops;
import dev.interp.benchmarks.peers.Radix2;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Threshold signatures, proof systems and Ethereum's blobs. */
final class ProofRows {
  private static final String LOOP = "`BigInteger`";
  private static final String BLOB = "basis f mod bls12_381_fr on roots(4096, 7) bitreversed";
  private static final String CELLS = BLOB + " at roots(8192, 7) bitreversed";
  private static final String SIGNERS = "basis f mod ed25519_fr on 1..60 degree 40";
  private static final int COSET = 1 << 15;

  private ProofRows() {}

  static List<Row> all() {
    return List.of(
        Row.of("`lagrange`, 41 of 60 signers, ed25519", STEADY.of(ProofRows::signers))
            .beside(
                LOOP, STEADY.of(() -> onSubset(ids -> IntegerLoops.lagrange(ids, Inputs.ED25519))))
            .headline(true),
        standalone(),
        Row.of("`extend`, a coset of 2^15 to 2^16, BabyBear", STEADY.of(ProofRows::coset))
            .beside("plain NTT", STEADY.of(() -> Radix2.cosetExtension(BABY_BEAR, 31, COSET))),
        evaluation(),
        packedEvaluation(),
        Row.of("`quotient` of a blob, `BigInteger[]`", LONG.of(ProofRows::quotient))
            .beside(LOOP, STEADY.of(BlobLoops::quotient)),
        Row.of("`extend` of a blob to 128 cells, packed", LONG.of(ProofRows::extension))
            .beside(LOOP, STEADY.of(BlobLoops::extension))
            .beside(Heavy.computeCells())
            .headline(true),
        Row.of("`recoverAll` of 128 cells from 64, packed", LONG.of(ProofRows::recovery))
            .beside(LOOP, STEADY.of(BlobLoops::recovery))
            .beside(Heavy.computeCells()));
  }

  static Row evaluation() {
    return Row.of("`interpolate` of a blob, `BigInteger[]`", STEADY.of(ProofRows::blob))
        .beside(LOOP, STEADY.of(BlobLoops::evaluation));
  }

  static Row packedEvaluation() {
    return Row.of("`interpolate` of a blob, packed", STEADY.of(ProofRows::packedBlob))
        .beside(LOOP, STEADY.of(BlobLoops::evaluation));
  }

  private static Row standalone() {
    Class<Kernels.LargeRecovery> shape = Kernels.LargeRecovery.class;
    return Row.of(
            "standalone `recover`, 41 of 60, ed25519",
            STEADY.of(() -> secret(Kernels.standalone("signers", () -> SIGNERS, "recover", shape))))
        .beside(
            LOOP,
            STEADY.of(
                () ->
                    secret(
                        (ids, shares, zero) -> IntegerLoops.secret(ids, shares, Inputs.ED25519))))
        .besideOwn(
            SmallRows.ORDINARY,
            STEADY.of(() -> secret(Kernels.member("signers", () -> SIGNERS, "recover", shape))))
        .goal(SmallRows.STANDALONE);
  }

  private static Task secret(Kernels.LargeRecovery recover) {
    BigInteger[] ids = Inputs.signers();
    BigInteger[] shares = Inputs.integers(252, ids.length, 11);
    return () -> recover.apply(ids, shares, BigInteger.ZERO);
  }

  private static Task signers() {

    Kernels.SubsetBasis kernel =
        Kernels.member("signers", () -> SIGNERS, "lagrange", Kernels.SubsetBasis.class);
    return onSubset(ids -> kernel.apply(ids, BigInteger.ZERO));
  }

  private static Task onSubset(Function<BigInteger[], BigInteger[]> lagrange) {
    BigInteger[] present = Inputs.signers();
    return () -> lagrange.apply(present);
  }

  private static Task coset() {
    String text = "basis f mod babybear on roots(2^15, 31) at 31 * roots(2^16, 31)";
    Kernels.Batch kernel = Kernels.member("coset", () -> text, "extend", Kernels.Batch.class);
    long[] values = Inputs.values(BABY_BEAR, COSET);
    long[] out = new long[2 * COSET];
    return () -> {
      kernel.apply(values, out);
      return out;
    };
  }

  private static Task blob() {
    Kernels.LargeInterpolation kernel =
        Kernels.member("blob", () -> BLOB, "interpolate", Kernels.LargeInterpolation.class);
    BigInteger[] values = Blobs.values();
    return () -> kernel.apply(values, Blobs.POINT);
  }

  private static Task packedBlob() {
    Kernels.PackedInterpolation kernel =
        Kernels.member("blob", () -> BLOB, "interpolate", Kernels.PackedInterpolation.class);
    byte[] values = Blobs.pack(Blobs.values());
    byte[] x = Blobs.pack(Blobs.POINT);
    return Task.converted(() -> kernel.apply(values, x, BIG_ENDIAN), Blobs::unpack);
  }

  private static Task quotient() {
    Kernels.Quotient kernel =
        Kernels.member("blob", () -> BLOB, "quotient", Kernels.Quotient.class);
    BigInteger[] values = Blobs.values();
    BigInteger[] out = new BigInteger[Blobs.SIZE];
    return () -> new Object[] {kernel.apply(values, Blobs.POINT, out), out};
  }

  private static Task extension() {
    Kernels.PackedExtension kernel =
        Kernels.member("cells", () -> CELLS, "extend", Kernels.PackedExtension.class);
    byte[] values = Blobs.pack(Blobs.values());
    byte[] out = new byte[2 * values.length];
    return () -> {
      kernel.apply(values, out, BIG_ENDIAN);
      return out;
    };
  }

  private static Task recovery() {
    Kernels.PackedRecovery kernel =
        Kernels.member("cells", () -> CELLS, "recoverAll", Kernels.PackedRecovery.class);
    BigInteger[] xs = Blobs.nodes(2 * Blobs.SIZE);
    BigInteger[] present = Blobs.present(xs);
    byte[] values = Blobs.pack(Blobs.present(BlobLoops.cells()));
    byte[] out = new byte[2 * values.length];
    return () -> {
      kernel.apply(present, values, xs, out, BIG_ENDIAN);
      return out;
    };
  }
}
