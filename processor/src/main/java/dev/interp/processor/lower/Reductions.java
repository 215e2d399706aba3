package dev.interp.processor.lower;

import dev.interp.field.Field;
import dev.interp.processor.lower.Value.Constant;
import dev.interp.processor.lower.Value.Multiple;
import dev.interp.processor.lower.Value.Product;
import dev.interp.processor.lower.Value.Sum;
import dev.interp.processor.program.Interval;
import dev.interp.processor.program.Node;
import dev.interp.processor.program.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Places the reductions and cancels their scales.
 *
 * <p>A word holds an element times a scale that the compiler knows. Each sum is gathered into one
 * list of terms, which share as few reductions as their intervals allow. A value is <em>free</em>
 * if every term of it has a constant factor, since the constants can then give it any scale at no
 * cost. The scale that a result needs is passed down to such constants; only where there are none
 * does it take a multiplication.
 */
final class Reductions {
  /** A node that holds an element times a scale. */
  record Held(Node node, BigInteger scale) {}

  /** A constant times one value or two. */
  private record Term(BigInteger factor, Value left, @Nullable Value right) {}

  /** A sum at one scale: products to reduce, multiples, and a constant. */
  private record Parts(
      List<Factors> products, List<Factors> multiples, BigInteger constant, BigInteger scale) {}

  final Lowering lowering;
  final Map<Node, String> names = new HashMap<>();
  private final Field<BigInteger> field;
  private final boolean constantTime;
  private final Map<Value, Held> lowered = new HashMap<>();

  Reductions(Lowering lowering, boolean constantTime) {
    this.lowering = lowering;
    this.constantTime = constantTime;
    field = lowering.field;
  }

  List<Step> lower(List<Function<Reductions, Step>> steps) {
    return steps.stream().map(step -> step.apply(this)).toList();
  }

  /** Returns the value within an interval, at the wanted scale or else at its cheapest. */
  Held lower(Value value, @Nullable BigInteger wanted, Interval within) {
    Held held = lowered.get(value);
    if (held == null) {
      held = compute(value, wanted, within);
      if (!(value.definition instanceof Constant)) {
        bind(value, held);
      }
    }
    BigInteger scale = wanted == null ? held.scale : wanted;
    if (scale.equals(held.scale) && within.contains(held.node.range())) {
      return held;
    }
    List<Factors> only = List.of(multiple(held, scale));
    return finish(new Parts(List.of(), only, field.zero(), scale), within);
  }

  Held natural(Value value) {
    return lower(value, null, lowering.factors());
  }

  Node factor(Value value) {
    return natural(value).node;
  }

  Node at(Value value, BigInteger scale, Interval within) {
    return lower(value, scale, within).node;
  }

  void bind(Value value, Held held) {
    lowered.put(value, held);
    if (value.name != null && held.node.constant().isEmpty()) {
      names.putIfAbsent(held.node, value.name);
    }
  }

  /** Forgets the values of a loop, which is about to be lowered again. */
  void forget(int scope) {
    lowered.keySet().removeIf(value -> value.scope >= scope);
  }

  private Held compute(Value value, @Nullable BigInteger wanted, Interval within) {
    if (value.definition instanceof Value.Input input) {
      return new Held(input.node(), input.scale());
    }
    if (value.definition instanceof Value.Rescaled rescaled) {
      return lower(rescaled.of(), rescaled.scale(), lowering.factors());
    }
    if (value.definition instanceof Value.Reduced reduced) {
      Parts parts = parts(reduced.sum(), null);
      List<Factors> all = new ArrayList<>(parts.products);
      parts.multiples.forEach(multiple -> all.add(underReduction(multiple)));
      return new Held(reduced.reducer().apply(all), parts.scale);
    }
    if (value.definition instanceof Product product && !constantTime && !isFree(value)) {
      Held left = natural(product.left());
      Held right = natural(product.right());
      BigInteger scale = field.multiply(left.scale, right.scale);
      Optional<Node> exact = lowering.remainder(new Factors(left.node, right.node));
      if (scale.equals(wanted) && exact.filter(node -> node.fits(within)).isPresent()) {
        return new Held(exact.orElseThrow(), scale);
      }
    }
    return finish(parts(value, wanted), within);
  }

  private Parts parts(Value value, @Nullable BigInteger wanted) {
    List<Term> terms = new ArrayList<>();
    BigInteger constant = gather(value, field.one(), value, terms);
    BigInteger scale = chooseScale(terms, wanted);
    List<Factors> products = new ArrayList<>();
    List<Factors> multiples = new ArrayList<>();
    for (Term term : terms) {
      BigInteger target = field.multiply(term.factor, scale);
      if (term.right == null) {
        Held held = lower(term.left, isFree(term.left) ? target : null, lowering.factors());
        multiples.add(multiple(held, target));
      } else {
        products.add(product(term.left, term.right, field.divide(target, lowering.scale)));
      }
    }
    return new Parts(products, multiples, field.multiply(constant, scale), scale);
  }

  /** Adds the terms of {@code factor} times a part of {@code root}, and returns its constant. */
  private BigInteger gather(Value part, BigInteger factor, Value root, List<Term> terms) {
    if (part.definition instanceof Constant constant) {
      return field.multiply(factor, constant.element());
    }
    // A multiple costs its one product wherever it stands, so it is never reduced on its own.
    boolean single = part.uses == 1 || part.definition instanceof Multiple;
    boolean own = single && part.name == null && part.scope == root.scope;
    if (part.equals(root) || (own && (isSign(factor) || isFree(part)))) {
      if (part.definition instanceof Sum sum) {
        BigInteger left = gather(sum.left(), factor, root, terms);
        BigInteger signed = sum.subtracts() ? field.negate(factor) : factor;
        return field.add(left, gather(sum.right(), signed, root, terms));
      }
      if (part.definition instanceof Multiple multiple) {
        BigInteger both = field.multiply(factor, multiple.factor());
        terms.add(new Term(both, multiple.of(), null));
        return field.zero();
      }
      if (part.definition instanceof Product product) {
        terms.add(new Term(factor, product.left(), product.right()));
        return field.zero();
      }
    }
    terms.add(new Term(factor, part, null));
    return field.zero();
  }

  private boolean isSign(BigInteger factor) {
    return factor.equals(field.one()) || factor.equals(field.negate(field.one()));
  }

  private boolean isFree(Value value) {
    if (lowered.containsKey(value)) {
      return false;
    }
    if (value.definition instanceof Sum sum) {
      return isFree(sum.left()) && isFree(sum.right());
    }
    if (value.definition instanceof Product product) {
      return isFree(product.left(), product.right());
    }
    return value.definition instanceof Constant || value.definition instanceof Multiple;
  }

  private boolean isFree(Value left, Value right) {
    return !left.equals(right) && (isFree(left) || isFree(right));
  }

  /** A product that is not free decides, since its factors would have to be multiplied again. */
  private BigInteger chooseScale(List<Term> terms, @Nullable BigInteger wanted) {
    for (Term term : terms) {
      if (term.right != null && !isFree(term.left, term.right)) {
        BigInteger both = field.multiply(natural(term.left).scale, natural(term.right).scale);
        return field.multiply(both, lowering.scale);
      }
    }
    if (wanted != null) {
      return wanted;
    }
    return terms.stream()
        .filter(term -> term.right == null && !isFree(term.left))
        .findFirst()
        .map(term -> natural(term.left).scale)
        .orElse(field.one());
  }

  /** Returns two factors whose scales multiply to the given one. */
  private Factors product(Value left, Value right, BigInteger scale) {
    boolean adjustsRight = isFree(right) && !isFree(left);
    Held fixed = natural(adjustsRight ? left : right);
    Node adjusted =
        at(adjustsRight ? right : left, field.divide(scale, fixed.scale), lowering.factors());
    return adjustsRight ? new Factors(fixed.node, adjusted) : new Factors(adjusted, fixed.node);
  }

  /** Returns a node beside the constant that brings it to another scale. */
  private Factors multiple(Held held, BigInteger scale) {
    return new Factors(held.node, lowering.literal(field.divide(scale, held.scale)));
  }

  /** Returns the product that a reduction turns into this multiple. */
  private Factors underReduction(Factors multiple) {
    BigInteger factor = field.reduce(multiple.right().constant().orElseThrow());
    return new Factors(multiple.left(), lowering.literal(field.divide(factor, lowering.scale)));
  }

  private Held finish(Parts parts, Interval within) {
    Node constant = lowering.literal(parts.constant);
    if (parts.products.isEmpty()) {
      Optional<Node> plain = lowering.combine(parts.multiples, constant, within);
      if (plain.isPresent()) {
        return new Held(plain.get(), parts.scale);
      }
    }
    List<Factors> products = new ArrayList<>();
    Node addend = field.isZero(parts.constant) ? null : constant;
    Node one = lowering.literal(field.one());
    for (Factors multiple : parts.multiples) {
      if (addend == null && multiple.right().equals(one) && !parts.products.isEmpty()) {
        addend = multiple.left();
      } else {
        products.add(underReduction(multiple));
      }
    }
    products.addAll(parts.products);
    return new Held(reduce(products, addend, within), parts.scale);
  }

  /** Reduces all the products at once if the intervals allow it, and else as many as they do. */
  private Node reduce(List<Factors> products, @Nullable Node addend, Interval within) {
    Node whole = addend == null ? lowering.reduce(products) : lowering.reduce(products, addend);
    if (whole.fits(within) || (addend == null && products.size() == 1)) {
      return whole;
    }
    if (addend != null) {
      List<Factors> all = new ArrayList<>(products);
      all.add(underReduction(new Factors(addend, lowering.literal(field.one()))));
      return reduce(all, null, within);
    }
    int count = products.size() - 1;
    while (count > 1 && !lowering.reduce(products.subList(0, count)).isSound()) {
      count--;
    }
    Node head = lowering.reduce(products.subList(0, count));
    return reduce(products.subList(count, products.size()), head, within);
  }
}
