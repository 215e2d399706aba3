package dev.interp.processor.emit.prime;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.interp.processor.emit.source.Literals;
import dev.interp.processor.emit.source.Members;
import dev.interp.processor.plan.arithmetic.FullPrime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The expressions of a {@link FullPrime}. An operand is any long, read as signed; a sum that
 * overflows is brought back by p. Nothing here branches, except on an argument that is not
 * canonical.
 */
abstract class FullCode extends SignedCode {
  private final int leading;

  /** A sum of words, which wraps, and the sum of their leading bits, which does not. */
  record WordSums(CodeBlock words, CodeBlock leads) {
    WordSums plus(WordSums other) {
      return new WordSums(
          CodeBlock.of("$L$W+ $L", words, other.words),
          CodeBlock.of("$L$W+ $L", leads, other.leads));
    }
  }

  /** Takes the place of the lowest of a word's leading bits. */
  FullCode(Members members, FullPrime arithmetic, int leading) {
    super(members, arithmetic.prime());
    this.leading = leading;
  }

  /** Returns the method that reduces a single product. */
  abstract MethodSpec product();

  /** Returns whether a sum costs less to reduce than a single product and then an addition. */
  boolean sumsAreCheap() {
    return false;
  }

  /** Returns the reduction of products, from their unsigned lower and signed upper words. */
  abstract CodeBlock reduceWords(WordSums low, WordSums high, WordSums addend);

  @Override
  public CodeBlock residue(CodeBlock argument) {
    return prime > 0 ? super.residue(argument) : load(argument);
  }

  @Override
  public CodeBlock load(CodeBlock canonical) {
    if (prime > 0) {
      return canonical;
    }
    return members.call(
        Members.helper("signed", "Returns a signed long with the residue of the unsigned x.", "x")
            .addStatement("return x - ((x >> 63) & MODULUS)")
            .build(),
        canonical);
  }

  @Override
  public CodeBlock reduce(List<Product> products) {
    return reduce(products, 0);
  }

  @Override
  public CodeBlock reduce(List<Product> products, long addend) {
    if (products.size() > 1 || (addend != 0 && sumsAreCheap())) {
      return reduce(products, Literals.decimal(operand(addend)));
    }
    Product only = products.get(0);
    return addConstant(members.call(product(), only.left(), only.right()), addend);
  }

  @Override
  public CodeBlock reduce(List<Product> products, CodeBlock addend) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Product product : products) {
      arguments.add(product.left());
      arguments.add(product.right());
    }
    arguments.add(addend);
    return members.call(sum(products.size()), arguments.toArray(CodeBlock[]::new));
  }

  private MethodSpec sum(int count) {
    MethodSpec.Builder sum =
        Members.helper("sum" + count, "Returns c plus the reduced sum of the products a b.");
    for (int i = 0; i < count; i++) {
      sum.addParameter(long.class, "a" + i)
          .addParameter(long.class, "b" + i)
          .addStatement(
              "long low$1L = a$1L * b$1L, high$1L = $2T.multiplyHigh(a$1L, b$1L)", i, Math.class);
    }
    CodeBlock reduced =
        reduceWords(words("low", ">>>", count), words("high", ">>", count), word("c", ">>"));
    return sum.addParameter(long.class, "c").addStatement("return $L", reduced).build();
  }

  private WordSums words(String name, String shift, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> word(name + i, shift))
        .reduce(WordSums::plus)
        .orElseThrow();
  }

  private WordSums word(String name, String shift) {
    return new WordSums(CodeBlock.of(name), CodeBlock.of("($L $L $L)", name, shift, leading));
  }

  /** Below 2^63, both are canonical; the sum less p then fits. */
  @Override
  public CodeBlock centredSum(CodeBlock a, CodeBlock b) {
    return prime > 0 ? CodeBlock.of("$L + $L - MODULUS", a, b) : add(a, b);
  }

  @Override
  public CodeBlock add(CodeBlock a, CodeBlock b) {
    return members.call(wrapping("add", "+", "(a ^ r) & (b ^ r)"), a, b);
  }

  @Override
  public CodeBlock subtract(CodeBlock a, CodeBlock b) {
    return members.call(wrapping("subtract", "-", "(a ^ b) & (a ^ r)"), a, b);
  }

  /** A result that wrapped has the wrong sign; and as p is odd, -p is ~p with its last bit set. */
  private static MethodSpec wrapping(String name, String operator, String overflow) {
    return Members.helper(
            name, "Returns a " + operator + " b, brought back by p if it overflows.", "a", "b")
        .addStatement("long r = a $L b", operator)
        .addStatement("return r + ((($L) >> 63) & (((r >> 63) ^ MODULUS) | 1))", overflow)
        .build();
  }

  /** Below 2^63 the result must stay within p. Above, the constant's known sign saves steps. */
  @Override
  public CodeBlock addConstant(CodeBlock a, long canonical) {
    if (canonical == 0) {
      return a;
    }
    if (prime > 0) {
      return CodeBlock.of("$L - $L", canonical(a), Literals.decimal(prime - canonical));
    }
    long operand = operand(canonical);
    MethodSpec.Builder helper =
        operand > 0
            ? Members.helper("raise", "Returns a + b modulo p, for a positive b.", "a", "b")
                .addStatement("return a + b - (((~a & (a + b)) >> 63) & MODULUS)")
            : Members.helper("lower", "Returns a + b modulo p, for a negative b.", "a", "b")
                .addStatement("return a + b + (((a & ~(a + b)) >> 63) & MODULUS)");
    return members.call(helper.build(), a, Literals.decimal(operand));
  }
}
