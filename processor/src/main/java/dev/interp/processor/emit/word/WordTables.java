package dev.interp.processor.emit.word;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.field.Field;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.scheme.TablePlan;
import java.util.List;

/**
 * Writes the methods by which a class on longs computes its tables on first use. They work on
 * canonical residues with the class's own arithmetic, so they need neither the runtime nor an
 * inversion.
 */
public final class WordTables {
  private final WordBackend backend;

  WordTables(WordBackend backend) {
    this.backend = backend;
  }

  /** Returns the canonical product of two canonical expressions or constants. */
  public CodeBlock times(Object a, Object b) {
    if (b instanceof Long constant && constant == 1) {
      return expression(a);
    }
    WordCode code = backend.code;
    CodeBlock product = code.multiply(load("a"), load("b"));
    return call(
        "times",
        "Returns a b",
        backend.cancel(1) == 1 ? product : code.multiplyConstant(product, backend.cancel(2)),
        a,
        b);
  }

  /** Returns the canonical difference. */
  public CodeBlock minus(Object a, Object b) {
    return call("minus", "Returns a - b", backend.code.subtract(load("a"), load("b")), a, b);
  }

  private CodeBlock load(String variable) {
    return backend.code.load(CodeBlock.of(variable));
  }

  private CodeBlock call(String name, String summary, CodeBlock result, Object a, Object b) {
    return backend.members.call(
        Members.helper(name, summary + " for the tables; all three are canonical.", "a", "b")
            .addStatement("return $L", backend.code.canonical(result))
            .build(),
        expression(a),
        expression(b));
  }

  private CodeBlock expression(Object operand) {
    return operand instanceof Long constant
        ? backend.literals.of(constant)
        : CodeBlock.of("$L", operand);
  }

  /** Starts a method that returns a new array, {@code table}. */
  public static MethodSpec.Builder maker(String name, String summary, Object size) {
    return Members.helper(name, summary)
        .returns(long[].class)
        .addStatement("long[] table = new long[$L]", size);
  }

  /** Returns a call that makes a table with {@code entry}, a function of i, at each index. */
  public CodeBlock tabulate(String name, String summary, int size, CodeBlock entry) {
    return backend.members.call(fill(maker(name, summary, size), entry).build());
  }

  private static MethodSpec.Builder fill(MethodSpec.Builder maker, Object entry) {
    return maker
        .beginControlFlow("for (int i = 0; i < table.length; i++)")
        .addStatement("table[i] = $L", entry)
        .endControlFlow()
        .addStatement("return table");
  }

  /** Returns a reference to the matrix of {@code extend}, as operands that cancel one reduction. */
  public CodeBlock matrix() {
    CodeBlock entry = backend.code.operand(times("row[i]", backend.cancel(1)));
    MethodSpec matrix =
        maker("makeMatrix", "Returns a row of operands for each target.", "TARGET_COUNT * SIZE")
            .beginControlFlow("for (int target = 0; target < TARGET_COUNT; target++)")
            .addStatement("long[] row = lagrange($L[target])", backend.targets())
            .beginControlFlow("for (int i = 0; i < SIZE; i++)")
            .addStatement("table[target * SIZE + i] = $L", entry)
            .endControlFlow()
            .endControlFlow()
            .addStatement("return table")
            .build();
    return backend.members.lazy("Matrix", backend.array, backend.members.call(matrix));
  }

  CodeBlock compute(TablePlan<Long> table) {
    if (table instanceof TablePlan.Recurrence<Long> rule) {
      return rule.bitReversed() ? bitReversed(recurrence(rule)) : recurrence(rule);
    }
    if (table instanceof TablePlan.Counting<Long> range) {
      MethodSpec.Builder counting =
          maker("counting", "Returns consecutive bit patterns.", "size")
              .addParameter(int.class, "size")
              .addParameter(long.class, "first");
      return backend.members.call(
          fill(counting, "first + i").build(),
          Literals.decimal(range.size()),
          backend.literals.of(range.first()));
    }
    return weights(((TablePlan.RecurrenceWeights<Long>) table).ratio());
  }

  private CodeBlock recurrence(TablePlan.Recurrence<Long> rule) {
    MethodSpec.Builder recurrence =
        maker("recurrence", "Returns a table in which x is followed by x ratio - drop.", "size")
            .addParameter(int.class, "size")
            .addParameter(long.class, "first")
            .addParameter(long.class, "ratio")
            .addParameter(long.class, "drop");
    CodeBlock entry =
        CodeBlock.of("i == 0 ? first : $L", minus(times("table[i - 1]", "ratio"), "drop"));
    return backend.members.call(
        fill(recurrence, entry).build(),
        Literals.decimal(rule.size()),
        backend.literals.of(rule.first()),
        backend.literals.of(rule.ratio()),
        backend.literals.of(backend.plan.field().negate(rule.step())));
  }

  private CodeBlock bitReversed(CodeBlock entries) {
    MethodSpec.Builder reversal =
        maker(
                "bitReversed",
                "Returns 2^k entries with the k bits of each index reversed.",
                "entries.length")
            .addParameter(long[].class, "entries")
            .addStatement("int shift = $T.numberOfLeadingZeros(entries.length - 1)", Integer.class);
    return backend.members.call(
        fill(reversal, CodeBlock.of("entries[$T.reverse(i) >>> shift]", Integer.class)).build(),
        entries);
  }

  /**
   * The map from each node to the next multiplies every difference by the ratio r, so w_(i+1) / w_i
   * is (x_i - x_last) / (r^(n-2) (x_(i+1) - x_0)). Hence w_i is a constant, times the product of
   * (x_j - x_last) / r^(n-2) over the nodes before it, times that of x_j - x_0 over those after it.
   * With that last product P for w_0, which is (-1)^(n-1) / P, the constant is (-1)^(n-1) / P^2.
   */
  private CodeBlock weights(long ratio) {
    Field<Long> field = backend.plan.field();
    List<Long> nodes = backend.plan.nodes().orElseThrow().points();
    int n = nodes.size();
    long product =
        nodes.stream()
            .skip(1)
            .map(x -> field.subtract(x, nodes.get(0)))
            .reduce(1L, field::multiply);
    long constant = field.power(product, -2);
    CodeBlock node = CodeBlock.of("$L[i]", backend.nodes());
    CodeBlock before = times(minus(node, nodes.get(n - 1)), field.power(ratio, 2L - n));
    CodeBlock after = minus(node, nodes.get(0));
    return backend.members.call(
        maker(
                "makeWeights",
                "Returns the weights, from products over the nodes before and after each.",
                "SIZE")
            .addStatement(
                "long product = $L",
                backend.literals.of(n % 2 == 0 ? field.negate(constant) : constant))
            .beginControlFlow("for (int i = 0; i < SIZE; i++)")
            .addStatement("table[i] = product")
            .addStatement("product = $L", times("product", before))
            .endControlFlow()
            .addStatement("product = 1")
            .beginControlFlow("for (int i = SIZE - 1; i >= 0; i--)")
            .addStatement("table[i] = $L", times("table[i]", "product"))
            .addStatement("product = $L", times("product", after))
            .endControlFlow()
            .addStatement("return table")
            .build());
  }
}
