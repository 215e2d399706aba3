package dev.interp.processor.emit.backend;

import dev.interp.field.BigBinaryField;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.plan.Plan;
import dev.interp.processor.plan.arithmetic.LargeCarryLess;
import java.math.BigInteger;
import java.util.Locale;

/** Classes over GF(2^k) for k above 62. */
final class LargeBinaryBackend extends ObjectBackend<BigInteger> {
  private final LargeCarryLess arithmetic;

  LargeBinaryBackend(Plan<BigInteger> plan, LargeCarryLess arithmetic) {
    super(plan, new Literals.Integers(), "integers");
    this.arithmetic = arithmetic;
  }

  @Override
  void prepare() {
    String digits = arithmetic.polynomial().toString(16).toUpperCase(Locale.ROOT);
    members.addConstant(
        "E", "MODULUS", "new BigInteger(\"" + digits + "\", 16)", "The reduction polynomial.");
    members.lazy(
        "field",
        BigBinaryField.class.getName(),
        () -> SUPPORT + "Fields.binary(" + arithmetic.bits() + ", MODULUS)");
    String check =
        """
        /** Refuses what is outside the field. */
        void %s(String name, %s value) {
          dev.interp.support.Checks.%s(name, value, %s);
        }""";
    members.offer(check.formatted("checkElement", "E", "element", arithmetic.bits()));
    members.offer(check.formatted("checkElements", "E[]", "elements", arithmetic.bits()));
    members.offer(
        """
        /** Refuses a column with a number outside the field. */
        void checkColumns(E[][] columns) {
          for (int j = 0; j < columns.length; j++) {
            if (columns[j] != null) {
              checkElements("columns[".concat(Integer.toString(j)).concat("]"), columns[j]);
            }
          }
        }""");
  }

  @Override
  String field() {
    return "field()";
  }
}
