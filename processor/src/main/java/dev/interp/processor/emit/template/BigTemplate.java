package dev.interp.processor.emit.template;

import java.math.BigInteger;
import java.nio.ByteOrder;

/** The members on packed elements, and what else a class modulo a prime above 2^64 needs. */
public abstract class BigTemplate {
  abstract BigInteger modulus();

  /** The number of bytes in a packed element. */
  abstract int width();

  abstract int size();

  abstract int targetCount();

  abstract BigInteger[] declaredTable();

  abstract BigInteger[] invertAll(BigInteger[] a);

  abstract int[] enough(BigInteger[] present, int values);

  abstract BigInteger interpolate(BigInteger[] values, BigInteger x);

  abstract void extend(BigInteger[] values, BigInteger[] out);

  abstract void recoverAll(
      BigInteger[] present, BigInteger[] values, BigInteger[] xs, BigInteger[] out);

  /** Returns an array of zeros. */
  BigInteger[] array(int length) {
    BigInteger[] zeros = new BigInteger[length];
    java.util.Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Returns whether two canonical elements are equal. */
  boolean same(BigInteger a, BigInteger b) {
    return a.equals(b);
  }

  /** Returns bits that depend on all of an element. */
  long digest(BigInteger a) {
    return a.hashCode();
  }

  /** Inverts a canonical element that is not zero. */
  BigInteger inverse(BigInteger a) {
    return a.modInverse(modulus());
  }

  /** Returns the weights of nodes below 2^31, whose gaps multiply in a long, several at a time. */
  BigInteger[] weighSmall(int[] places) {
    long[] nodes = new long[places.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = declaredTable()[places[i]].longValue();
    }
    BigInteger[] products = new BigInteger[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      BigInteger product = BigInteger.ONE;
      long run = 1;
      for (int j = 0; j < nodes.length; j++) {
        run *= j == i ? 1 : nodes[i] - nodes[j];
        if (run != (int) run) {
          product = product.multiply(BigInteger.valueOf(run));
          product = product.bitLength() > 16 * width() ? product.mod(modulus()) : product;
          run = 1;
        }
      }
      products[i] = product.multiply(BigInteger.valueOf(run)).mod(modulus());
    }
    return invertAll(products);
  }

  /** Returns consecutive numbers. */
  BigInteger[] counting(int length, BigInteger first) {
    BigInteger[] table = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      table[i] = first.add(BigInteger.valueOf(i));
    }
    return table;
  }

  /** Returns the numbers of a text in base 32, each of which a comma ends. */
  BigInteger[] read(int count, String... parts) {
    String[] entries = String.join("", parts).split(",", -1);
    BigInteger[] table = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      table[i] = new BigInteger(entries[i], 32);
    }
    return table;
  }

  /**
   * Returns the packed value at x of the polynomial that has these packed values at the nodes. An
   * element is an unsigned number of as many bytes as the prime.
   *
   * @throws IllegalArgumentException if a length is wrong, or an element is not below MODULUS
   */
  public byte[] interpolatePacked(byte[] values, byte[] x, ByteOrder order) {
    checkPacked("values", size(), values);
    BigInteger point = unpack("x", 1, x, order)[0];
    BigInteger[] result = {interpolate(unpack("values", size(), values, order), point)};
    return pack(result, new byte[width()], order);
  }

  /**
   * Writes the packed value at each target to out, from the packed values at the nodes. An element
   * is an unsigned number of as many bytes as the prime.
   *
   * @throws IllegalArgumentException if a length is wrong, or an element is not below MODULUS
   */
  public void extendPacked(byte[] values, byte[] out, ByteOrder order) {
    BigInteger[] given = unpack("values", size(), values, order);
    checkPacked("out", targetCount(), out);
    BigInteger[] results = array(targetCount());
    extend(given, results);
    pack(results, out, order);
  }

  /**
   * Writes the packed value at each of xs to out, from the packed values at THRESHOLD or more
   * present nodes. An element is an unsigned number of as many bytes as the prime.
   *
   * @throws dev.interp.InconsistentValuesException if surplus values disagree
   * @throws IllegalArgumentException if a length is wrong, an element is not below MODULUS, or the
   *     nodes are too few, repeated or undeclared
   */
  public void recoverAllPacked(
      BigInteger[] present, byte[] values, BigInteger[] xs, byte[] out, ByteOrder order) {
    BigInteger[] given = unpack("values", enough(present, present.length).length, values, order);
    checkPacked("out", xs.length, out);
    BigInteger[] results = array(xs.length);
    recoverAll(present, given, xs, results);
    pack(results, out, order);
  }

  /** Refuses an array that does not hold so many elements. */
  void checkPacked(String name, int count, byte[] packed) {
    long expected = (long) count * width();
    if (packed.length != expected) {
      String each = ", " + width() + " for each element, but got ";
      throw new IllegalArgumentException(
          "expected " + expected + " bytes in " + name + each + packed.length);
    }
  }

  /** Reads packed elements, and refuses one that is not below the prime. */
  BigInteger[] unpack(String name, int count, byte[] packed, ByteOrder order) {
    checkPacked(name, count, packed);
    BigInteger[] elements = new BigInteger[count];
    byte[] digits = new byte[width()];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < width(); k++) {
        digits[width() - 1 - k] = packed[offset(i, k, order)];
      }
      elements[i] = new BigInteger(1, digits);
      if (elements[i].compareTo(modulus()) >= 0) {
        String place = name.equals("x") ? name : "element " + i + " of " + name;
        throw new IllegalArgumentException(
            place + ", read as " + order + ", is not below the modulus");
      }
    }
    return elements;
  }

  /** Writes canonical elements to an array, and returns it. */
  byte[] pack(BigInteger[] elements, byte[] packed, ByteOrder order) {
    for (int i = 0; i < elements.length; i++) {
      byte[] digits = elements[i].toByteArray();
      for (int k = 0; k < width(); k++) {
        packed[offset(i, k, order)] = k < digits.length ? digits[digits.length - 1 - k] : 0;
      }
    }
    return packed;
  }

  /** Returns where the k-th lowest byte of element i lies. */
  int offset(int i, int k, ByteOrder order) {
    return i * width() + (order.equals(ByteOrder.BIG_ENDIAN) ? width() - 1 - k : k);
  }
}
