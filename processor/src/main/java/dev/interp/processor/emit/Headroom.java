package dev.interp.processor.emit;

import dev.interp.processor.program.Program;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Tells how near the programs of a class come to the limit of a long. */
final class Headroom {
  private Headroom() {}

  /** Returns a line for {@code explain}, or nothing if the runtime does all the arithmetic. */
  static Optional<String> of(Collection<Program> programs, boolean carries) {
    if (!carries) {
      return programs.stream().findAny().map(any -> "bounds: without carries, no sum can overflow");
    }
    return programs.stream().map(Program::widest).max(BigInteger::compareTo).map(Headroom::line);
  }

  private static String line(BigInteger widest) {
    // A word of a prime above 2^63 may be any long, or a canonical unsigned one.
    double bits = Math.min(63, Math.log(Math.max(1, widest.doubleValue())) / Math.log(2));
    int hundredths = (int) Math.ceil(100 * bits - 1e-9);
    return String.format(
        Locale.ROOT,
        "bounds: no overflow, proved for this modulus; values stay within 2^%.2f, which leaves"
            + " %.2f bits of headroom",
        hundredths / 100.0,
        (6300 - hundredths) / 100.0);
  }
}
