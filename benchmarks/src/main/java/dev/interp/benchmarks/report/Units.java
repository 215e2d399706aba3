package dev.interp.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Figures as the report prints them. */
final class Units {
  /** Stands for a figure that is NaN. */
  private static final String FAILED = "failed";

  private Units() {}

  /** Two runs agree on two digits at best. */
  static String times(double ratio) {
    return Double.isNaN(ratio) ? FAILED : number(ratio, 2) + "x";
  }

  static String time(double nanos) {
    return scaled(nanos, List.of("ns", "\u00b5s", "ms", "s"));
  }

  /** JMH's own allocation adds a fraction of a byte to a call. */
  static String bytes(double bytes) {
    return scaled(Math.floor(bytes), List.of("B", "kB", "MB", "GB"));
  }

  private static String scaled(double value, List<String> units) {
    if (Double.isNaN(value)) {
      return FAILED;
    }
    return value < 999.5 || units.size() == 1
        ? number(value, 3) + " " + units.get(0)
        : scaled(value / 1000, units.subList(1, units.size()));
  }

  private static String number(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
