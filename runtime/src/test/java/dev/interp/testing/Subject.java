package dev.interp.testing;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A field under test, with its oracle and a supply of canonical elements. The order and the
 * characteristic are capped at {@link Integer#MAX_VALUE}.
 */
public record Subject<E>(
    String name,
    Field<E> field,
    Oracle<E> oracle,
    int order,
    int characteristic,
    List<E> extremes,
    Function<Random, E> sampler) {
  public static final String ALL = "dev.interp.testing.Subject#all";
  public static final String KINDS = "dev.interp.testing.Subject#kinds";

  /** An irreducible polynomial of each degree from 1 to 16. */
  private static final long[] IRREDUCIBLE = {
    0x3, 0x7, 0xB, 0x13, 0x25, 0x43, 0x83, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443,
    0x8003, 0x1100B
  };

  /** Kept, because proving these primes takes longer than most tests. */
  private static final List<Subject<BigInteger>> LARGE =
      Stream.of(2, 64, 255, 521)
          .flatMap(bits -> Stream.of(large(Primes.below(bits)), large(Primes.above(bits))))
          .toList();

  /** Every kind of field at every boundary. */
  public static Stream<Subject<?>> all() {
    return Stream.<Stream<? extends Subject<?>>>of(
            Primes.boundary().mapToObj(Subject::word),
            LARGE.stream(),
            IntStream.rangeClosed(1, 16).mapToObj(Subject::binary),
            Stream.of(
                binary(BinaryField.of(17, 0x20009)), binary(BinaryField.of(62, 1L << 62 | 0x69))),
            Stream.of(bigBinary(1, 1), bigBinary(64, 0x1B), bigBinary(65, 0x40001)),
            Stream.of(rationals(), gaussian(7), gaussian(1019)))
        .flatMap(subjects -> subjects);
  }

  /** A small and a large field of each kind. */
  public static Stream<Subject<?>> kinds() {
    return Stream.of(
        word(2),
        word(Primes.NTT),
        word(Primes.LAST),
        large(BigInteger.valueOf(3)),
        large(Primes.below(255)),
        binary(1),
        binary(8),
        binary(16),
        binary(BinaryField.of(40, 1L << 40 | 0x39)),
        bigBinary(128, 0x87),
        rationals(),
        gaussian(1019));
  }

  public static Subject<Long> word(long p) {
    Oracle<Long> oracle = Oracle.modulo(p);
    int size = capped(Primes.unsigned(p));
    return new Subject<>(
        "Fp " + Long.toUnsignedString(p),
        Fp.of(p).boxed(),
        oracle,
        size,
        size,
        Arrays.stream(Primes.extremes(p)).mapToObj(n -> oracle.add(n, 0L)).distinct().toList(),
        random -> Long.remainderUnsigned(random.nextLong(), p));
  }

  public static Subject<BigInteger> large(BigInteger p) {
    return new Subject<>(
        "BigFp of " + p.bitLength() + " bits",
        BigFp.of(p),
        Oracle.modulo(p),
        capped(p),
        capped(p),
        List.of(BigInteger.ZERO, BigInteger.ONE, p.shiftRight(1), p.subtract(BigInteger.ONE)),
        random -> new BigInteger(p.bitLength() + 8, random).mod(p));
  }

  public static Subject<Long> binary(int bits) {
    return binary(BinaryField.of(bits, IRREDUCIBLE[bits - 1]));
  }

  public static Subject<Long> binary(BinaryField field) {
    int bits = field.bits();
    long order = 1L << bits;
    return new Subject<>(
        "GF(2^" + bits + ")",
        field,
        Oracle.binary(field.polynomial()),
        capped(BigInteger.valueOf(order)),
        2,
        List.of(0L, 1L, order / 2, order - 1),
        random -> random.nextLong() >>> -bits);
  }

  /** GF(2^k) on BigInteger, modulo t^k plus the tail. */
  public static Subject<BigInteger> bigBinary(int bits, long tail) {
    return bigBinary(BigInteger.valueOf(tail).setBit(bits));
  }

  public static Subject<BigInteger> bigBinary(BigInteger polynomial) {
    int bits = polynomial.bitLength() - 1;
    BigInteger order = BigInteger.ONE.shiftLeft(bits);
    return new Subject<>(
        "BigBinaryField of " + bits + " bits",
        BigBinaryField.of(bits, polynomial),
        Oracle.binary(polynomial),
        capped(order),
        2,
        List.of(
            BigInteger.ZERO, BigInteger.ONE, order.shiftRight(1), order.subtract(BigInteger.ONE)),
        random -> new BigInteger(bits, random));
  }

  public static Subject<Rational> rationals() {
    return new Subject<>(
        "Q",
        Rational.FIELD,
        Oracle.rationals(),
        Integer.MAX_VALUE,
        Integer.MAX_VALUE,
        List.of(
            Rational.ZERO,
            Rational.ONE,
            Rational.of(-1),
            Rational.of(Long.MIN_VALUE),
            Rational.of(Long.MAX_VALUE, Long.MIN_VALUE)),
        random -> Rational.of(random.nextInt(201) - 100, 1 + random.nextInt(4)));
  }

  /** The number {@code re + im i} modulo a prime at which -1 is no square. */
  public record Gaussian(int re, int im) {
    @Override
    public String toString() {
      return re + "+" + im + "i";
    }
  }

  /** A field of a user's own, with p^2 elements. */
  public static Subject<Gaussian> gaussian(int p) {
    Oracle<Gaussian> field =
        new Oracle<>(
            new Gaussian(0, 0),
            new Gaussian(1, 0),
            (a, b) -> new Gaussian((a.re + b.re) % p, (a.im + b.im) % p),
            a -> new Gaussian((p - a.re) % p, (p - a.im) % p),
            (a, b) ->
                new Gaussian(
                    Math.floorMod(a.re * b.re - a.im * b.im, p), (a.re * b.im + a.im * b.re) % p),
            a -> {
              int unit =
                  Oracle.modulo(p).inverse((long) a.re * a.re + (long) a.im * a.im).intValue();
              return new Gaussian(a.re * unit % p, (p - a.im) * unit % p);
            });
    return new Subject<>(
        "a user's GF(" + p + "^2)",
        field,
        field,
        p * p,
        p,
        List.of(field.zero(), field.one(), new Gaussian(p - 1, p - 1)),
        random -> new Gaussian(random.nextInt(p), random.nextInt(p)));
  }

  private static int capped(BigInteger n) {
    return n.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  public E element(Random random) {
    return sampler.apply(random);
  }

  public List<E> elements(int count, Random random) {
    return Stream.generate(() -> element(random)).limit(count).toList();
  }

  public E nonzero(Random random) {
    return nodes(2, random).stream()
        .filter(x -> !x.equals(oracle.zero()))
        .findFirst()
        .orElseThrow();
  }

  /** Distinct elements: {@code count} of them, or all if the field has fewer. */
  public List<E> nodes(int count, Random random) {
    return Stream.generate(() -> element(random)).distinct().limit(Math.min(count, order)).toList();
  }

  /** The extremes and {@code count} random elements. */
  public List<E> probes(int count, Random random) {
    return Stream.concat(extremes.stream(), elements(count, random).stream()).toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
