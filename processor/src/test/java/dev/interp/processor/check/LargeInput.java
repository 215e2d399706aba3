package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;

import dev.interp.grammar.source.Source;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Inputs at and far past the limits, and a program that checks them in a JVM of its own. */
enum LargeInput {
  TOWER("const a = ", () -> "9^".repeat(100) + "9", "65536 bits"),
  LITERAL("const a = ", () -> "9".repeat(60 << 20), "65536 bits"),
  MODULUS("poly f mod ", () -> "7".repeat(19_000) + " = 1", "limit of 4096"),
  BRACKETS("const a = ", () -> "(".repeat(1 << 20), "128 levels"),
  SIGNS("const a = ", () -> "-".repeat(1 << 20), "128 levels"),
  EXPONENTS("const a = ", () -> "1^".repeat(1 << 20), "128 levels"),
  CALLS("assert ", () -> "f(".repeat(1 << 20), "128 levels"),
  SUMS("poly f(n) mod 7 = ", () -> "sum(i in 1..".repeat(1 << 20), "128 levels"),
  LISTS("basis b mod 7 on ", () -> "<".repeat(1 << 20), "[Syntax]"),
  COMMENTS("", () -> "/* ".repeat(1 << 20), "never closed"),
  NAME("const ", () -> "a".repeat(1 << 20), "200 characters"),
  PACKAGE("package ", () -> "a.".repeat(1 << 20), "200 characters"),
  CYCLE("", () -> each(90_000, i -> " const c" + i + " = c" + (i + 1) % 90_000), "itself"),
  STATEMENTS("", () -> "assert 1 == 1\n".repeat(100_001), "100000 statements"),
  ITEMS("basis b mod 7 on <", () -> "1,".repeat(30 << 20), "1100000 items"),
  OPERATORS("const a = ", () -> "1+".repeat(30 << 20), "numbers, names and operators"),
  RANGES("", () -> each(1000, i -> " basis b" + i + " mod babybear on 0..10^6"), "together"),
  PRODUCTS("poly f(n) mod 10^9+7 = ", () -> "sum(i in 1..n, (n - i)^70000)", "multiplied out"),
  DATA_CELLS(LargeInput.FROM_DATA, () -> ",".repeat(60 << 20), "16384 cells"),
  DATA_QUOTE(LargeInput.FROM_DATA, () -> "\"" + "a\n".repeat(30 << 20), "never closed"),
  DATA_COMMENTS(LargeInput.FROM_DATA, () -> "# a\n".repeat(15 << 20), "2500000 rows"),
  DATA_BRACKETS(LargeInput.FROM_DATA, () -> "[".repeat(1 << 20), "128 levels"),
  DATA_OBJECTS(LargeInput.FROM_DATA, () -> "{\"a\":".repeat(1 << 20), "128 levels"),
  DATA_ITEMS(LargeInput.FROM_DATA, () -> "[" + "1,".repeat(30 << 20), "3500000 numbers"),
  DATA_NAMES(LargeInput.FROM_DATA, () -> "a = [1]\n".repeat(1 << 20), "16384 names"),

  DEEPEST_BRACKETS("assert ", () -> nest("1 + 0 * (", "1", ")") + " == 1", ""),
  DEEPEST_CALLS("poly f mod 7 = 1 assert ", () -> nest("0 + 1 * f(", "1", ")") + " == 1", ""),
  DEEPEST_SUMS("poly f(n) mod 10^9+7 = ", () -> nest("1 + 2 * sum(n in 1..n, ", "n", ")"), ""),
  DEEPEST_BOUNDS("poly f(n) mod 7 = ", () -> nest("1 + 2 * binomial(", "n", ", 1)"), ""),
  SUSPECT_COMMENTS("const a = 1", () -> "//b\n+1".repeat(200_000), ""),
  LONG_TABLE(
      "poly f over Q from 0 values <", () -> each(1_100_000, i -> i + "^3,") + "> degree 3", ""),
  INLINE_POINTS(
      "poly f mod 998244353 through <",
      () -> each(1 << 20, i -> "(" + node(i) + ", " + (2 * node(i) + 1) + "), ") + "> degree 1",
      ""),
  DATA_POINTS(LargeInput.FROM_DATA, () -> each(1 << 20, i -> node(i) + "," + i + "\n"), ""),
  DATA_JSON(
      LargeInput.FROM_DATA,
      () -> "[" + each(1 << 20, i -> "{\"x\": " + node(i) + ", \"y\": " + i + "},") + "]",
      ""),
  POWER_SUM(
      "poly f(n) mod 10^9+7 = ", () -> "sum(i in 1..n, i^1000000) assert f(10^9) == 617381606", ""),
  LARGE_PRIME("poly f(n) mod bn254_fr = ", () -> "sum(i in 1..n, i^8191) assert f(1) == 1", ""),
  RATIONAL("poly f over Q from 0 values <", () -> each(512, i -> i + "^3,") + "> degree 3", "");

  private static final String FROM_DATA = "poly f mod 998244353 through \"p.csv\"";

  /** Part of the only error; empty if the input is sound. */
  final String refusal;

  private final String head;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
  private final Supplier<String> bulk;

  LargeInput(String head, Supplier<String> bulk, String refusal) {
    this.head = head;
    this.bulk = bulk;
    this.refusal = refusal;
  }

  /** Prints, for each input named, one line: its name and the headlines of its errors. */
  public static void main(String[] names) throws InterruptedException {
    Runnable all = () -> List.of(names).forEach(name -> System.out.println(valueOf(name).report()));
    // A compiler or a build tool may already have used half of the usual stack.
    Thread thread = new Thread(null, all, "check", 512 << 10);
    thread.start();
    thread.join();
  }

  private String report() {
    Source source = Source.of("t.interp", head.equals(FROM_DATA) ? head : head + bulk.get());
    return Outcome.of(source, name -> Source.of(name, bulk.get())).errors().stream()
        .map(error -> " " + error.headline())
        .collect(joining("", name(), ""));
  }

  /** Cubing is one to one here, since 3 does not divide p - 1. */
  private static long node(int i) {
    return (long) i * i % 998_244_353 * i % 998_244_353;
  }

  private static String nest(String open, String core, String close) {
    return open.repeat(128) + core + close.repeat(128);
  }

  private static String each(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining());
  }
}
