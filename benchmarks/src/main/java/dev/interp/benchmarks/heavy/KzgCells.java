package dev.interp.benchmarks.heavy;

import dev.interp.benchmarks.Task;
import ethereum.cryptography.LibEthKZG;

/** The cells of a blob from java-eth-kzg, which calls Rust. */
public final class KzgCells implements Task {
  private final LibEthKZG library;
  private final byte[] blob;

  public KzgCells(byte[] blob) {
    if (!"1".equals(System.getenv("RAYON_NUM_THREADS"))) {
      throw new IllegalStateException("set RAYON_NUM_THREADS=1, as benchmarks/run does");
    }
    this.blob = blob;
    // The tables that this leaves out serve only proofs.
    library = new LibEthKZG(false);
  }

  @Override
  public Object run() {
    return library.computeCells(blob).getCells();
  }
}
