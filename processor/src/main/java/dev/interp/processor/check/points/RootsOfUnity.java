package dev.interp.processor.check.points;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.Field;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Nodes;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** {@code c * roots(n, g)}: the nodes c, cw, cw^2, ... with w = g^((q-1)/n) among q elements. */
final class RootsOfUnity<E> {
  private final Context context;
  private final Mapping<E> mapping;
  private final Field<E> field;
  private final Nodes.Roots roots;

  RootsOfUnity(Context context, Mapping<E> mapping, Nodes.Roots roots) {
    this.context = context;
    this.mapping = mapping;
    this.field = mapping.field;
    this.roots = roots;
  }

  /** Returns n, once it is known that the field has that many roots of unity. */
  BigInteger count() {
    BigInteger units = units();
    BigInteger n = context.integer(roots.count(), "the number of roots");
    if (n.signum() <= 0 || units.mod(n).signum() != 0) {
      throw new Refusal(
          Tag.BAD_ROOTS,
          roots.count().offset(),
          "there is no root of unity of order "
              + show(n)
              + " "
              + mapping.describe()
              + ": the order must be a positive divisor of "
              + show(units));
    }
    return n;
  }

  List<E> nodes(int n) {
    E root = root(n);
    E node = roots.shift().map(this::element).orElse(field.one());
    if (field.isZero(node)) {
      throw new Refusal(
          Tag.BAD_ROOTS,
          roots.shift().orElseThrow().offset(),
          "the factor of a coset is 0 " + mapping.describe() + ", which makes every node 0");
    }
    List<E> nodes = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      nodes.add(node);
      node = field.multiply(node, root);
    }
    return nodes;
  }

  private E root(int n) {
    E root = mapping.power(element(roots.generator()), units().divide(BigInteger.valueOf(n)));
    if (field.isZero(root)) {
      throw badGenerator("the generator is 0 " + mapping.describe());
    }
    int order = order(root, n);
    if (order != n) {
      throw badGenerator(
          "this generator gives w = "
              + mapping.show(root)
              + ", whose order is "
              + order
              + " and not "
              + n
              + "; use a generator of the field's multiplicative group");
    }
    return root;
  }

  /** The order divides n, so only n is factored, and never the size of the group. */
  private int order(E root, int n) {
    int order = n;
    int rest = n;
    for (int prime = 2; rest > 1; prime++) {
      for (; rest % prime == 0; rest /= prime) {
        if (field.power(root, order / prime).equals(field.one())) {
          order /= prime;
        }
      }
    }
    return order;
  }

  private BigInteger units() {
    return mapping
        .domain
        .size()
        .orElseThrow(
            () -> new Refusal(Tag.BAD_ROOTS, roots.offset(), "roots(n, g) needs a finite field"))
        .subtract(BigInteger.ONE);
  }

  private E element(Expression expression) {
    return mapping.element(context.number(expression), expression.offset());
  }

  private Refusal badGenerator(String reason) {
    return new Refusal(Tag.BAD_ROOTS, roots.generator().offset(), reason);
  }
}
