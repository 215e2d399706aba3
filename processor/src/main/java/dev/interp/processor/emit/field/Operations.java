package dev.interp.processor.emit.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The four operations that a field's template leaves open: {@code reduce} on any long, and {@code
 * plus}, {@code minus} and {@code times} on residues.
 */
final class Operations {
  /** Modulo this or less, a product of two residues is below 2^63. */
  private static final long LARGEST_NARROW = 3_037_000_500L;

  private static final int RELEASE_WITH_MULTIPLY_HIGH = 9;

  private final String modifiers;
  private final List<String> methods = new ArrayList<>();

  private Operations(boolean isStatic) {
    modifiers = isStatic ? "private static" : "private";
  }

  /**
   * Returns the text of each method.
   *
   * @param prime the modulus, unsigned; the largest that may arrive if it is not static
   */
  static List<String> of(long prime, boolean isStatic, int release) {
    Operations operations = new Operations(isStatic);
    operations.addSums(prime < 0);
    if (prime > 0 && prime <= LARGEST_NARROW) {
      operations.add(
          "Multiplies two residues.", "times(long a, long b)", "return a * b % MODULUS;");
    } else {
      operations.addMontgomery(new BigInteger(Long.toUnsignedString(prime)), release);
    }
    return operations.methods;
  }

  static String literal(long unsigned) {
    return unsigned < 0
        ? "0x" + Long.toHexString(unsigned).toUpperCase(Locale.ROOT) + "L"
        : unsigned + "L";
  }

  private void addSums(boolean unsigned) {
    add(
        "Returns the residue of any argument.",
        "reduce(long a)",
        unsigned
            ? "return minus(a, MODULUS);"
            : "return a >= 0 && a < MODULUS ? a : Math.floorMod(a, MODULUS);");
    add("Adds two residues.", "plus(long a, long b)", "return minus(a, MODULUS - b);");
    add(
        "Subtracts two residues.",
        "minus(long a, long b)",
        unsigned
            ? "return a - b + ((((~a & b) | (~(a ^ b) & (a - b))) >> 63) & MODULUS);"
            : "return a - b + (((a - b) >> 63) & MODULUS);");
  }

  /** With q = a b / p modulo 2^64, a b and q p have one lower word, and upper words below p. */
  private void addMontgomery(BigInteger prime, int release) {
    String square = literal(BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(prime).longValue());
    String inverse = literal(prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue());
    add(
        "Multiplies two residues. The constant is 2^128 modulo p.",
        "times(long a, long b)",
        "return montgomery(montgomery(a, b), " + square + ");");
    add(
        "Returns a b / 2^64 modulo p. The constant is 1 / p modulo 2^64.",
        "montgomery(long a, long b)",
        "return minus(upperWord(a, b), upperWord(a * b * " + inverse + ", MODULUS));");
    add(
        "Returns the upper 64 bits of an unsigned product.",
        "upperWord(long a, long b)",
        release >= RELEASE_WITH_MULTIPLY_HIGH
            ? "return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);"
            : """
              long mask = 0xFFFFFFFFL;
              long cross = (a >>> 32) * (b & mask) + (((a & mask) * (b & mask)) >>> 32);
              long carry = ((a & mask) * (b >>> 32) + (cross & mask)) >>> 32;
              return (a >>> 32) * (b >>> 32) + (cross >>> 32) + carry;""");
  }

  private void add(String summary, String signature, String body) {
    methods.add(
        "  /** %s */\n  %s long %s {\n%s  }\n"
            .formatted(summary, modifiers, signature, body.indent(4)));
  }
}
