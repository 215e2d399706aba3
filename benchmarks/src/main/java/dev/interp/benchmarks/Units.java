package dev.interp.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Figures as the report prints them: three digits and a unit. */
final class Units {
  private Units() {}

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String times(double ratio) {
    return number(ratio) + "x";
  }

  static String time(double nanos) {
    return scaled(nanos, List.of("ns", "\u00b5s", "ms", "s"));
  }

  /** JMH's own allocation adds a fraction of a byte to a call. */
  static String bytes(double bytes) {
    return Double.isNaN(bytes) ? "" : scaled(Math.floor(bytes), List.of("B", "kB", "MB", "GB"));
  }

  private static String scaled(double value, List<String> units) {
    return value < 999.5 || units.size() == 1
        ? number(value) + " " + units.get(0)
        : scaled(value / 1000, units.subList(1, units.size()));
  }
}
