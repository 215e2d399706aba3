package dev.interp.internal.shard;

/**
 * A few adjacent columns of a matrix over GF(2^8), as passes over blocks of ints. Immutable.
 *
 * <p>With x the element 2, write each entry in the powers x^-7 to x^0. A row is then Horner's rule
 * in eight steps: halve the sum, which is to divide it by x, and add a plane, which is the sum of
 * the columns whose entry has the next power. Halving takes five operations on four bytes to an
 * int, one fewer than doubling, and {@link SharedSums} cuts every plane to three terms. No branch
 * and no index depends on a block's content.
 *
 * <p>The loops are on ints because C2 allows a body with many exclusive ors of ints four times the
 * usual size, and still vectorizes it. Two planes to a pass measured fastest on JDK 17 and 25.
 */
final class Panel {
  /** Wider panels need so many shared sums that their blocks leave the first-level cache. */
  static final int MAX_COLUMNS = 12;

  private static final int PLANES = 8;
  private static final int TERMS = 3;

  final int firstColumn;
  final int columns;

  /** The number of blocks to work in: one of zeros, then the columns, then the shared sums. */
  final int blockCount;

  /** 1/x, which a byte's lowest bit turns into when the byte is halved. */
  private final int half;

  /** The blocks that add up to each shared sum, at three times its own block's number. */
  private final char[] shared;

  /** The blocks that add up to each plane, row after row. */
  private final char[] planes;

  /** Takes the columns from {@code from} up to {@code to} of rows that are {@code stride} long. */
  Panel(int polynomial, byte[] entries, int stride, int from, int to) {
    firstColumn = from;
    columns = to - from;
    half = polynomial >> 1;
    int[] wanted = new int[entries.length / stride * PLANES];
    for (int row = 0; row < entries.length / stride; row++) {
      for (int column = 0; column < columns; column++) {
        // Bit b of the entry times x^7 is its coefficient of x^(b - 7).
        int bits = entries[row * stride + from + column] & 0xFF;
        for (int i = 1; i < PLANES; i++) {
          bits = (bits << 1) ^ (bits >> 7) * polynomial;
        }
        for (int plane = 0; plane < PLANES; plane++) {
          wanted[row * PLANES + plane] |= (bits >> plane & 1) << column;
        }
      }
    }
    SharedSums sums = new SharedSums(columns, wanted);
    blockCount = sums.termCount();
    shared = new char[TERMS * blockCount];
    for (int block = columns + 1; block < blockCount; block++) {
      sums.spell(sums.term(block), shared, TERMS * block);
    }
    planes = new char[TERMS * wanted.length];
    for (int plane = 0; plane < wanted.length; plane++) {
      sums.spell(wanted[plane], planes, TERMS * plane);
    }
  }

  /** Computes the shared sums from the columns. */
  void share(int[][] blocks, int words) {
    for (int block = columns + 1; block < blockCount; block++) {
      int at = TERMS * block;
      Blocks.add(
          blocks[block], blocks[shared[at]], blocks[shared[at + 1]], blocks[shared[at + 2]], words);
    }
  }

  /** Writes a row's combination of the columns, once they are {@link #share shared}. */
  void combine(int row, int[][] blocks, int[] sum, int words) {
    int start = row * PLANES * TERMS;
    firstPlanes(blocks, start, sum, words);
    for (int plane = 2; plane < PLANES; plane += 2) {
      nextPlanes(blocks, start + plane * TERMS, sum, words);
    }
  }

  private void firstPlanes(int[][] blocks, int at, int[] sum, int words) {
    int[] a = blocks[planes[at]];
    int[] b = blocks[planes[at + 1]];
    int[] c = blocks[planes[at + 2]];
    int[] d = blocks[planes[at + 3]];
    int[] e = blocks[planes[at + 4]];
    int[] f = blocks[planes[at + 5]];
    int half = this.half;
    for (int i = 0; i < words; i++) {
      sum[i] = halveAndAdd(a[i] ^ b[i] ^ c[i], half, d[i] ^ e[i] ^ f[i]);
    }
  }

  private void nextPlanes(int[][] blocks, int at, int[] sum, int words) {
    int[] a = blocks[planes[at]];
    int[] b = blocks[planes[at + 1]];
    int[] c = blocks[planes[at + 2]];
    int[] d = blocks[planes[at + 3]];
    int[] e = blocks[planes[at + 4]];
    int[] f = blocks[planes[at + 5]];
    int half = this.half;
    for (int i = 0; i < words; i++) {
      sum[i] = halveAndAdd(halveAndAdd(sum[i], half, a[i] ^ b[i] ^ c[i]), half, d[i] ^ e[i] ^ f[i]);
    }
  }

  /** Each byte of the product is 0 or {@code half}, so no carry crosses into the next. */
  private static int halveAndAdd(int bytes, int half, int addend) {
    return (bytes >>> 1 & 0x7F7F_7F7F) ^ ((bytes & 0x0101_0101) * half ^ addend);
  }
}
