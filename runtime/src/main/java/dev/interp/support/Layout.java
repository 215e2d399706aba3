package dev.interp.support;

/** The structure of a list of nodes. Serves only classes that earlier releases generated. */
public enum Layout {
  /** None that helps. */
  ARBITRARY,
  /** Each node is the one before plus a fixed step. */
  PROGRESSION,
  /** Node i of n is s w^i, where w has order n. */
  COSET,
  /** A coset of 2^k nodes in which node i is s w^j, where j has the k bits of i in reverse. */
  BIT_REVERSED_COSET;

  /** Returns whether {@code size} nodes in this layout can be halved down to one by squaring. */
  public boolean folds(int size) {
    return (this == COSET || this == BIT_REVERSED_COSET) && size > 1 && Integer.bitCount(size) == 1;
  }
}
