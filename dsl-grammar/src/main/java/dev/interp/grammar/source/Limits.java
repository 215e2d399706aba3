package dev.interp.grammar.source;

/** Every bound on the compiler's input. Each is enforced before the work that it guards. */
public final class Limits {
  /** Bytes in a source or data file. */
  public static final int FILE_BYTES = 64 << 20;

  /** Nodes in a declaration modulo a prime below 2^64: 2^20 and a little room. */
  public static final int WORD_PRIME_NODES = 1_100_000;

  /**
   * Nodes in a declaration over GF(2^k) up to k = 16, or modulo a larger prime of up to 576 bits.
   */
  public static final int LARGE_FIELD_NODES = 65_536;

  /** Nodes in a declaration over Q, where weights grow with the number of nodes. */
  public static final int RATIONAL_NODES = 600;

  /** Points in a table over Q, of which no more than {@link #RATIONAL_NODES} may be needed. */
  public static final int RATIONAL_TABLE_ROWS = WORD_PRIME_NODES;

  /** Bits in all the nodes of a list over Q together, and in the denominators of its values. */
  public static final int RATIONAL_LIST_BITS = 1 << 17;

  /** Bits of an argument times the number of coefficients, for a call or a sum over Q. */
  public static final int RATIONAL_VALUE_BITS = 1 << 20;

  /** How many declarations of the largest size, or their equivalent, one file may hold. */
  public static final int FULL_DECLARATIONS = 3;

  /** Bits in a modulus. */
  public static final int MODULUS_BITS = 4096;

  /** The largest k of GF(2^k). */
  public static final int BINARY_FIELD_BITS = 1024;

  /** Bits in a numerator or a denominator; the extra bit admits 2^65536 itself. */
  public static final int NUMBER_BITS = 65_537;

  /** Levels of brackets, signs and exponents; this many fit in half of a default thread stack. */
  public static final int NESTING = 128;

  /** Characters in a name, so that the class's file name stays within 255. */
  public static final int NAME_LENGTH = 200;

  /** Statements in a file, and also different names in it. */
  public static final int STATEMENTS = 100_000;

  /** Numbers, names, operators and brackets in a file's expressions; each takes about 30 bytes. */
  public static final int EXPRESSION_PARTS = 7_000_000;

  /** Tokens in a file: six for each point of three full declarations, and a little room. */
  public static final int TOKENS = 21_000_000;

  /** Rows in a data file, comments and rows of empty cells included. */
  public static final int DATA_ROWS = 2_500_000;

  /** Numbers and lists in a data file of lists: three for each point, and a little room. */
  public static final int DATA_ITEMS = 3_500_000;

  /** Columns in a data file. */
  public static final int DATA_COLUMNS = 16_384;

  /** Characters in one row of a data file. */
  public static final int DATA_ROW_LENGTH = 1 << 20;

  /** Distinct products of outer variables in the body of a sum, once it is multiplied out. */
  public static final int EXPANSION_PRODUCTS = 1 << 16;

  /** Coefficients held at once while one formula is expanded; each takes about 30 bytes. */
  public static final int EXPANSION_COEFFICIENTS = 5_000_000;

  /** Steps of arithmetic spent on checking one file; a step is roughly a nanosecond. */
  public static final long WORK = 6_000_000_000L;

  /** Terms of a sum with constant bounds that has no closed form, and is added up one by one. */
  public static final int COUNTED_TERMS = 10_000;

  /** Errors shown in one run. */
  public static final int ERRORS_SHOWN = 50;

  private static final int FULL_SIZE_MODULUS_BITS = 576;
  private static final int TABULATED_BINARY_BITS = 16;
  private static final int BINARY_LIST_BITS = 1 << 19;

  private Limits() {}

  /** Returns the most nodes modulo a prime above 2^64: 9,216 at the longest modulus. */
  public static int largePrimeNodes(int modulusBits) {
    return LARGE_FIELD_NODES
        * FULL_SIZE_MODULUS_BITS
        / Math.max(modulusBits, FULL_SIZE_MODULUS_BITS);
  }

  /** Returns the most nodes over GF(2^k), so that scattered ones take seconds to interpolate. */
  public static int binaryNodes(int k) {
    return k <= TABULATED_BINARY_BITS
        ? LARGE_FIELD_NODES
        : BINARY_LIST_BITS / Math.max(k, Integer.SIZE);
  }
}
