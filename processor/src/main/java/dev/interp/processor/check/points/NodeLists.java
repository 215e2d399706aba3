package dev.interp.processor.check.points;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Operator;
import dev.interp.grammar.tree.Nodes;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.ElementList.Kind;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks the lists, ranges and roots of unity of a source, and turns them into elements. */
public final class NodeLists<E> {
  private final Context context;
  private final Mapping<E> mapping;
  private final Function<Expression, Span> spanOf;

  /** Takes the place of a value that a fix replaces from {@code spanOf}. */
  public NodeLists(Context context, Mapping<E> mapping, Function<Expression, Span> spanOf) {
    this.spanOf = spanOf;
    this.context = context;
    this.mapping = mapping;
  }

  public List<E> nodes(Nodes nodes) {
    if (nodes instanceof Nodes.Listed listed) {
      refuseThousands(listed);
      admit(BigInteger.valueOf(listed.items().size()), listed.offset());
      return listed(listed.items(), Kind.NODES).bounded();
    } else if (nodes instanceof Nodes.Range range) {
      return range(range);
    } else if (nodes instanceof Nodes.Roots roots) {
      RootsOfUnity<E> unity = new RootsOfUnity<>(context, mapping, roots);
      return unity.nodes(admit(unity.count(), roots.count().offset()));
    }
    return bitReversed((Nodes.BitReversed) nodes);
  }

  public PointTable<E> table(Definition.Through through) {
    admitRows(through.xs().size(), through.offset());
    return table(() -> listed(through.xs(), Kind.NODES), through.ys());
  }

  public PointTable<E> table(Definition.Values from) {
    List<Expression> values = from.values().items();
    Expression first = from.first();
    refuseThousands(from.values());
    admitRows(values.size(), from.values().offset());
    return table(() -> consecutive(context.number(first), values.size(), first.offset()), values);
  }

  private PointTable<E> table(Supplier<ElementList<E>> nodes, List<Expression> values) {
    Optional<ElementList<E>> xs = context.reporter.attempt(nodes);
    ElementList<E> ys = listed(values, Kind.VALUES);
    return new PointTable<>(
        mapping,
        context.reporter,
        Reporter.required(xs),
        ys,
        row -> Optional.of(spanOf.apply(values.get(row))));
  }

  private void refuseThousands(Nodes.Listed listed) {
    Thousands.refuse(context.reporter.source.text(), listed.items());
  }

  private void admitRows(int count, int offset) {
    if (!PointTable.isLong(mapping, count)) {
      admit(BigInteger.valueOf(count), offset);
    }
  }

  /** Checks that a declaration may have so many nodes, before any is made. */
  private int admit(BigInteger count, int offset) {
    if (count.signum() == 0) {
      throw empty(offset);
    }
    if (!mapping.hasAtLeast(count)) {
      throw new Refusal(
          Tag.TOO_MANY_NODES,
          offset,
          show(count)
              + " nodes cannot be distinct "
              + mapping.describe()
              + ": the field has only "
              + show(mapping.domain.size().orElseThrow())
              + " elements");
    }
    int limit = mapping.domain.nodeLimit();
    if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          offset,
          show(count) + " nodes are more than the limit of " + limit + " " + mapping.describe());
    }
    context.budget.reserve(mapping.domain, count.intValue());
    return count.intValue();
  }

  public static Refusal empty(int offset) {
    return new Refusal(Tag.NO_POINTS, offset, "the list is empty; at least one point is needed");
  }

  private ElementList<E> listed(List<Expression> items, Kind kind) {
    ElementList<E> list = new ElementList<>(mapping, context.reporter, kind);
    for (Expression item : items) {
      context.reporter.attempt(() -> list.add(context.number(item), item.offset()));
    }
    if (list.elements().size() < items.size()) {
      throw Refusal.alreadyReported();
    }
    return list;
  }

  /** Returns first, first + 1 and so on, counted as exact numbers; the count has been admitted. */
  private ElementList<E> consecutive(Rational first, int count, int offset) {
    ElementList<E> list = new ElementList<>(mapping, context.reporter, Kind.CONSECUTIVE_NODES);
    for (int i = 0; i < count; i++) {
      list.add(context.arithmetic.apply(first, Operator.PLUS, Rational.of(i), offset), offset);
    }
    return list;
  }

  private List<E> range(Nodes.Range range) {
    BigInteger first = context.integer(range.first(), "the start of a range");
    BigInteger last = context.integer(range.last(), "the end of a range");
    if (last.compareTo(first) < 0) {
      throw new Refusal(
          Tag.NO_POINTS,
          range.offset(),
          "the range " + show(first) + ".." + show(last) + " is empty; a range counts upwards");
    }
    int count = admit(last.subtract(first).add(BigInteger.ONE), range.offset());
    return consecutive(Rational.of(first), count, range.offset()).bounded();
  }

  private List<E> bitReversed(Nodes.BitReversed reversed) {
    List<E> nodes = nodes(reversed.nodes());
    int count = nodes.size();
    if (Integer.bitCount(count) != 1) {
      throw new Refusal(
          Tag.BAD_ROOTS,
          reversed.offset(),
          "bitreversed needs a number of nodes that is a power of two, but there are " + count);
    }
    int unusedBits = Integer.numberOfLeadingZeros(count) + 1;
    List<E> result = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      result.add(nodes.get(Integer.reverse(i) >>> unusedBits));
    }
    return result;
  }
}
